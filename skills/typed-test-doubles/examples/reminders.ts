/* eslint-disable */
// #region subject
export interface Sms {
  send(to: string, text: string): Promise<{ status: "sent" | "failed" }>;
  balance(): Promise<number>;
}
export interface Slot {
  phone: string;
  court: number;
  paid: boolean;
}

export async function remind(sms: Pick<Sms, "send">, slot: Slot): Promise<string> {
  if (!slot.paid) return "skipped";
  const { status } = await sms.send(slot.phone, `Court ${slot.court} is free`);
  return status === "failed" ? "retry" : "done";
}
// #endregion
