/* eslint-disable */
type MuteRule = (notice: { sender: string; hour: number }) => boolean;

const atNight: MuteRule = ({ hour }) => hour >= 22 || hour < 7;
// @ts-expect-error TS2322: the return is missing, and the error is here, not at a caller
const fromBot: MuteRule = ({ sender }) => {
  sender.endsWith("[bot]");
};
