/* eslint-disable */
interface Payloads {
  reindex: undefined;
  resize: { width: number };
}

// Optional for the sake of reindex, and therefore optional for every job.
function enqueue<Name extends keyof Payloads>(name: Name, payload?: Payloads[Name]): string {
  return JSON.stringify({ name, payload });
}
console.log(enqueue("resize")); // => {"name":"resize"}

function logged<Result>(task: (...args: any[]) => Result): (...args: any[]) => Result {
  return (...args) => {
    console.log(`running ${task.name}`);
    return task(...args);
  };
}
const postpone = (dueAt: number, seconds: number) => dueAt + seconds;
console.log(logged(postpone)(600, "30"));
// => running postpone
// => 60030
