/* eslint-disable */
type ChannelId = string;
type MemberId = string;
type Seconds = number;

function mute(channel: ChannelId, member: MemberId, duration: Seconds): string {
  return `${member} muted in ${channel} for ${duration / 60} min`;
}

const channel: ChannelId = "C042";
const member: MemberId = "M917";
const cooldownMs = 300_000;

console.log(mute(member, channel, cooldownMs)); // => C042 muted in M917 for 5000 min
