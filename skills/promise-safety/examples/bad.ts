/* eslint-disable */
const pause = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
const files = ["a.jpg", "b.jpg"];
const uploaded: string[] = [];
const hasChanged = async (file: string) => file === "b.jpg";
async function upload(file: string): Promise<void> {
  await pause(1);
  uploaded.push(file);
}

// #region run
const changed = files.filter(async (file) => await hasChanged(file));
console.log(changed); // => [ 'a.jpg', 'b.jpg' ]

await changed.forEach(async (file) => await upload(file));
upload("index.json");
console.log(uploaded); // => []
// #endregion
