/* eslint-disable */
import { vi } from "vitest";
import { remind } from "./reminders.js";

// Meant as a failure, in the shape that send had last year.
const send = vi.fn().mockResolvedValue({ ok: false });
console.log(await remind({ send }, { phone: "555-0142", court: 2, paid: true })); // => done

// The field is now called paid, so this test never reaches send.
console.log(await remind({ send }, { phone: "555-0142", isPaid: true } as any)); // => skipped
