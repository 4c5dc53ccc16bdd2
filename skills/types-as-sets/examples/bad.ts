/* eslint-disable */
type WebChannel = "email" | "banner";
type PhoneChannel = "email" | "push";

// Meant as "the web channels and the phone channels". It is the values in both.
type Channel = WebChannel & PhoneChannel;
//   ^? "email"

// @ts-expect-error TS2322: a real channel is refused
const preferred: Channel = "push";

interface Recipient {
  address: string;
}
interface QuietHours {
  quietFrom: number;
}

// Meant as "with the fields of both". It is the values in either, so one half is enough.
const subscriber: Recipient | QuietHours = { quietFrom: 22 };
console.log("address" in subscriber); // => false

type Column = keyof (Recipient | QuietHours);
//   ^? never
