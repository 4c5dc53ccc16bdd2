/* eslint-disable */
export const payslips = {
  render: (slip: { netCents: number }, currency: "EUR" | "GBP") => ({
    text: `${slip.netCents / 100} ${currency}`,
  }),
};
