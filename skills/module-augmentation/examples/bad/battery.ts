/* eslint-disable */
// @ts-expect-error TS2305: the file above is now all that React exports
import { createElement, type CSSProperties } from "react";

// @ts-expect-error TS2353: the standard properties are gone too
const style: CSSProperties = { "--charge": "80%", color: "green" };
export const battery = createElement("div", { style });
