/* eslint-disable */
type Done = (error: Error | null, bytes?: number) => void;
const legacyStat = (name: string, done: Done) => setTimeout(() => done(null, 700));

// #region api
function stat(name: string): Promise<number> {
  return new Promise((resolve, reject) => {
    legacyStat(name, (error, bytes) => {
      if (error || bytes === undefined) reject(error ?? new Error(`No size for ${name}`));
      else resolve(bytes);
    });
  });
}

const sizes = new Map([["mon.tar", 300]]);

async function snapshotSize(name: string): Promise<number> {
  return sizes.get(name) ?? (await stat(name));
}

const both = await Promise.all([snapshotSize("mon.tar"), snapshotSize("tue.tar")]);
//    ^? [number, number]
console.log(both[0] + both[1]); // => 1000
// #endregion
