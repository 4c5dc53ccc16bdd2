/* eslint-disable */
type Pallet = { id: number; weightKg: number };

// Meant to replace id. The conflict is not reported here.
type PartnerPallet = Pallet & { id: string };

// @ts-expect-error TS2322: type 'string' is not assignable to type 'never'
const inbound: PartnerPallet = { id: "PX-9", weightKg: 410 };

interface Slot {
  aisle: string;
}

// Further down, someone picks the same name for a delivery time. The two merge.
interface Slot {
  hour: number;
}

// @ts-expect-error TS2741: a shelf position now needs an hour
const shelf: Slot = { aisle: "D" };
