/* eslint-disable */
// Not run: the alias leads to dist, so build first.
// #region main
import { formatChip } from "#shared/chip";

const label = formatChip("985112003");
//    ^? string
console.log(label);
// #endregion
