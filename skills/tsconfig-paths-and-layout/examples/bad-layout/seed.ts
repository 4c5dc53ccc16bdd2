/* eslint-disable */
export const pets = ["Biscuit", "Miso"];
