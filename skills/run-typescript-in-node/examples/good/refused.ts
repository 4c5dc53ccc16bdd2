/* eslint-disable */
// Not run: Node cannot resolve this import, which is why the compiler refuses it.
// #region import
// @ts-expect-error TS2835: the old spelling no longer compiles
import { ferryFare } from "./src/fares";
// #endregion
