/* eslint-disable */
interface JobArgs {
  reindex: [];
  resize: [payload: { width: number }];
}

function enqueue<Name extends keyof JobArgs>(name: Name, ...[payload]: JobArgs[Name]): string {
  return JSON.stringify({ name, payload });
}
console.log(enqueue("reindex")); // => {"name":"reindex"}
console.log(enqueue("resize", { width: 640 })); // => {"name":"resize","payload":{"width":640}}
// @ts-expect-error TS2554: resize needs its payload
enqueue("resize");

function logged<Args extends unknown[], Result>(
  task: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    console.log(`running ${task.name}`);
    return task(...args);
  };
}
const postpone = logged((dueAt: number, seconds: number) => dueAt + seconds);
//    ^? (dueAt: number, seconds: number) => number
// @ts-expect-error TS2345: seconds is a number
postpone(600, "30");
