/* eslint-disable */
type Scan = { event: "loaded"; van: string } | { event: "signed"; signer: string };

const signersOf = (scans: Scan[]) =>
  scans.filter((scan) => scan.event === "signed").map((scan) => scan.signer);

console.log(signersOf([{ event: "signed", signer: "Noor" }]).join()); // => Noor
