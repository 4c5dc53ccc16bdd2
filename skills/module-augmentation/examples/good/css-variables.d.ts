/* eslint-disable */
import "react";

declare module "react" {
  interface CSSProperties {
    "--charge"?: `${number}%`;
  }
}
