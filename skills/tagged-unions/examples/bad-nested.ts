/* eslint-disable */
type Scan =
  { meta: { event: "loaded" }; van: string } | { meta: { event: "signed" }; signer: string };

function signerOf(scan: Scan) {
  // @ts-expect-error TS2339: the check narrows scan.meta, not scan
  if (scan.meta.event === "signed") return scan.signer;
}
