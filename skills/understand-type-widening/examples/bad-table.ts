/* eslint-disable */
interface Preset {
  format: "jpeg" | "webp";
  width: number;
}
const presets: Record<string, Preset> = { thumb: { format: "webp", width: 160 } };

console.log(presets.thumbnail?.width); // => undefined
