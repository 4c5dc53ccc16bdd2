/* eslint-disable */
const fits = ["cover", "contain"];
type Fit = (typeof fits)[number];
//   ^? string
