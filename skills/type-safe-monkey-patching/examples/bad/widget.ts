/* eslint-disable */
// The chat vendor's script sets window.helpChat, unless an ad blocker stops it.
declare global {
  interface Window {
    helpChat: { open(topic: string): void };
  }
}
window.helpChat.open("billing"); // throws TypeError

const launcher = document.createElement("button");
(launcher as any).unreadCount = 3;
console.log((launcher as any).unread); // => undefined

export {};
