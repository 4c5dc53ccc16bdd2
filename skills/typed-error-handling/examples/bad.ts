/* eslint-disable */
async function deliver(to: string): Promise<void> {
  throw { status: 452, reason: `${to} is full` };
}

try {
  await deliver("kim@example.com");
} catch (error) {
  // @ts-expect-error TS18046: and here there really is no message
  console.log(error.message); // => undefined
}

// The same mistake compiles in a callback.
const outcome = await deliver("kim@example.com").catch((error) => `Failed: ${error.message}`);
//                                                      ^? any
console.log(outcome); // => Failed: undefined
