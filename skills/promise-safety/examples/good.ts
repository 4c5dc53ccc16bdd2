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
const verdicts = await Promise.all(files.map((file) => hasChanged(file)));
const changed = files.filter((_, index) => verdicts[index]);

await Promise.all(changed.map((file) => upload(file)));
await upload("index.json");
console.log(uploaded); // => [ 'b.jpg', 'index.json' ]
// #endregion
