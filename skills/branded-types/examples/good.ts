/* eslint-disable */
declare const brand: unique symbol;
type Brand<T, Name extends string> = T & { readonly [brand]: Record<Name, true> };

type ChannelId = Brand<string, "ChannelId">;
type MemberId = Brand<string, "MemberId">;
type Seconds = Brand<number, "Seconds">;

// The only places where a brand is given.
const isChannelId = (text: string): text is ChannelId => /^C\d+$/.test(text);
const isMemberId = (text: string): text is MemberId => /^M\d+$/.test(text);
// oxlint-disable-next-line typescript/no-unsafe-type-assertion -- converted here
const secondsFromMs = (ms: number): Seconds => (ms / 1000) as Seconds;

function mute(channel: ChannelId, member: MemberId, duration: Seconds): string {
  return `${member} muted in ${channel} for ${duration / 60} min`;
}

function onMuteCommand(channel: string, member: string, cooldownMs: number): string {
  if (!isChannelId(channel) || !isMemberId(member)) throw new Error("Usage: /mute CHANNEL MEMBER");
  // @ts-expect-error TS2345: swapped
  mute(member, channel, secondsFromMs(cooldownMs));
  // @ts-expect-error TS2345: not seconds
  mute(channel, member, cooldownMs);
  return mute(channel, member, secondsFromMs(cooldownMs));
}

console.log(onMuteCommand("C042", "M917", 300_000)); // => M917 muted in C042 for 5 min
