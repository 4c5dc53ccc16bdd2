/* eslint-disable */
interface HostPage extends Window {
  chatLocale?: string;
}
const host: HostPage = window;
console.log(host.chatLocale ?? "en"); // => en
