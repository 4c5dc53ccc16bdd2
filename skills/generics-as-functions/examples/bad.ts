/* eslint-disable */
interface Account {
  email: string;
  seats: number;
}

// "& keyof T" silences the error that K cannot index T, and lets any second argument in.
type Change<T, K> = { field: K; before: T[K & keyof T]; after: T[K & keyof T] };

type SeatChange = Change<Account, "seat">;
type Seats = SeatChange["after"];
//   ^? never
