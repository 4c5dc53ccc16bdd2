/* eslint-disable */
import { vi } from "vitest";
import { remind, type Slot, type Sms } from "./reminders.js";

function aSlot(overrides: Partial<Slot> = {}): Slot {
  return { phone: "555-0142", court: 2, paid: true, ...overrides };
}

const send = vi.fn<Sms["send"]>();
// @ts-expect-error TS2353: the old shape is refused
send.mockResolvedValue({ ok: false });
// @ts-expect-error TS2561: so is the old field
aSlot({ isPaid: true });

send.mockResolvedValue({ status: "failed" });
console.log(await remind({ send }, aSlot({ court: 5 }))); // => retry
console.log(send.mock.lastCall?.[1]); // => Court 5 is free
