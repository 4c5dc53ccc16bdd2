/* eslint-disable */
import { createElement, type CSSProperties } from "react";

const style: CSSProperties = { "--charge": "80%", color: "green" };
export const battery = createElement("div", { style });

// @ts-expect-error TS2322: the new property is checked
const unitless: CSSProperties = { "--charge": 80 };
