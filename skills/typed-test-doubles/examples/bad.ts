/* eslint-disable */
import { vi } from "vitest";
import { remind } from "./reminders.js";

// Meant as a failure, in the shape that send had last year.
const send = vi.fn().mockResolvedValue({ ok: false });
console.log(await remind({ send }, { phone: "555-0142", dryer: 2, paid: true })); // => done

// A test that "never asks for a retry" passes without reaching send.
console.log(await remind({ send }, { phone: "555-0142", isPaid: true } as any)); // => skipped
