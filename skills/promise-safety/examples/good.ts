/* eslint-disable */
import { hasChanged, upload, uploaded } from "./storage.js";

// #region run
const files = ["a.jpg", "b.jpg"];
const verdicts = await Promise.all(files.map(hasChanged));
const changed = files.filter((_, index) => verdicts[index]);

await Promise.all(changed.map((file) => upload(file)));
await upload("index.json");
console.log(uploaded); // => [ 'b.jpg', 'index.json' ]
// #endregion
