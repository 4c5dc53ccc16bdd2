/* eslint-disable */
export const reminder = (pet: string): string => `${pet} is due for a booster`;
