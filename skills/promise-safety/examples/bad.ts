/* eslint-disable */
import { hasChanged, upload, uploaded } from "./storage.js";

// #region run
const changed = ["a.jpg", "b.jpg"].filter(async (file) => await hasChanged(file));
console.log(changed); // => [ 'a.jpg', 'b.jpg' ]

await changed.forEach(async (file) => await upload(file));
upload("index.json");
console.log(uploaded); // => []
// #endregion
