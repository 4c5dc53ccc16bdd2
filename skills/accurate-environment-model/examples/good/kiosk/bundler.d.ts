/* eslint-disable */
// No top-level import or export, so these are global.
declare const BUILD_ID: string;
declare module "*.mp3" {
  const url: string;
  export default url;
}
