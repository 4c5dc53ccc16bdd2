/* eslint-disable */
interface Preset {
  format: "jpeg" | "webp";
  width: number;
}
const presets = { thumb: { format: "webp", width: 160 } } satisfies Record<string, Preset>;
//    ^? { thumb: { format: "webp"; width: number; }; }

// @ts-expect-error TS2339: no such preset
presets.thumbnail;
