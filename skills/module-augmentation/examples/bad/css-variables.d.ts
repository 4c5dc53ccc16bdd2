/* eslint-disable */
declare module "react" {
  interface CSSProperties {
    "--charge"?: `${number}%`;
  }
}
