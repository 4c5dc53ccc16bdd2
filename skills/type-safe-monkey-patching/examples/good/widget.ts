/* eslint-disable */
declare global {
  interface Window {
    /** Set by the chat vendor's script, if it loads. */
    helpChat?: { open(topic: string): void };
  }
}

export function askForHelp(topic: string): void {
  if (window.helpChat) window.helpChat.open(topic);
  else console.log("Chat is unavailable");
}
askForHelp("billing"); // => Chat is unavailable

// Your own data needs no property on the element.
const unreadCounts = new WeakMap<Element, number>();
const launcher = document.createElement("button");
unreadCounts.set(launcher, 3);
console.log(unreadCounts.get(launcher)); // => 3
