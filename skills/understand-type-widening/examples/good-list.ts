/* eslint-disable */
const fits = ["cover", "contain"] as const;
type Fit = (typeof fits)[number];
//   ^? "cover" | "contain"
