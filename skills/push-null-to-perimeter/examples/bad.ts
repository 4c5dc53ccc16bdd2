/* eslint-disable */
interface Referral {
  clinician: string | null;
  room: string | null;
}

const reminder = (referral: Referral) =>
  referral.clinician ? `See ${referral.clinician} in ${referral.room}` : "Not booked yet";

console.log(reminder({ clinician: "Dr Osei", room: null })); // => See Dr Osei in null
