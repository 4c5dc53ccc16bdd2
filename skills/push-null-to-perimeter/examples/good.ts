/* eslint-disable */
interface Booking {
  clinician: string;
  room: string;
}

interface Referral {
  booking: Booking | null;
}

const reminder = ({ booking }: Referral) =>
  booking ? `See ${booking.clinician} in ${booking.room}` : "Not booked yet";

console.log(reminder({ booking: null })); // => Not booked yet
// @ts-expect-error TS2322: half a booking
reminder({ booking: { clinician: "Dr Osei", room: null } });
