/* eslint-disable */
interface Account {
  email: string;
  seats: number;
}

/** One edit to one field, as the audit log stores it. */
type Change<Entity, Field extends keyof Entity> = {
  field: Field;
  before: Entity[Field];
  after: Entity[Field];
};

type Seats = Change<Account, "seats">["after"];
//   ^? number

// @ts-expect-error TS2344: refused where the typo is
type SeatChange = Change<Account, "seat">;
