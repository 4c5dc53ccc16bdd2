/* eslint-disable */
import { expect, vi, type Mock } from "vitest";

// Proves: The compiler does not check the value in `vi.fn().mockResolvedValue(…)`, even in a typed variable or a module factory. Give every `vi.fn` its type argument.
{
  type Balance = () => Promise<number>;
  const untyped: Mock<Balance> = vi.fn().mockResolvedValue("plenty");
  console.log(await untyped()); // => plenty

  // @ts-expect-error TS2345: a balance is a number
  vi.fn<Balance>().mockResolvedValue("plenty");
}

// Proves: If the method is optional, wrap its type in `NonNullable`.
{
  type Sms = { cancel?(id: string): boolean };
  // @ts-expect-error TS2344: the type includes undefined
  vi.fn<Sms["cancel"]>();

  const sms: Sms = { cancel: vi.fn<NonNullable<Sms["cancel"]>>(() => true) };
  console.log(sms.cancel?.("7")); // => true
}

// Proves: A typed mock with no implementation returns `undefined`, whatever its type says. Give it a default, as in `vi.fn<Sms["balance"]>(async () => 0)`.
{
  type Sms = { balance(): Promise<number> };
  const result = vi.fn<Sms["balance"]>()();
  //    ^? Promise<number>
  console.log(result); // => undefined

  console.log(await vi.fn<Sms["balance"]>(async () => 0)()); // => 0
}

// Proves: `toHaveBeenCalledWith` accepts arguments of any type, so the compiler misses an outdated expectation. To have it checked, declare `const expected: Parameters<Sms["send"]> = […]` and pass `...expected`.
{
  const send = vi.fn<(to: string) => void>();
  send("555-0142");
  expect(send).toHaveBeenCalledWith({ to: 5550142 }); // throws AssertionError

  // @ts-expect-error TS2322: send takes a string
  const outdated: Parameters<typeof send> = [{ to: 5550142 }];
  const expected: Parameters<typeof send> = ["555-0142"];
  expect(send).toHaveBeenCalledWith(...expected);
}

// Proves: `aSlot` merges only top-level fields, so pass a nested object whole.
{
  type Slot = { paid: boolean; player: { name: string; phone: string } };
  const aSlot = (overrides: Partial<Slot> = {}): Slot => ({
    paid: true,
    player: { name: "Ana", phone: "555-0142" },
    ...overrides,
  });

  // @ts-expect-error TS2741: the player needs a phone too
  aSlot({ player: { name: "Bo" } });
  console.log(aSlot({ player: { name: "Bo", phone: "1" } }).player); // => { name: 'Bo', phone: '1' }
}

// Proves: `aSlot({ paid: undefined })` compiles and erases the default.
{
  type Slot = { paid: boolean };
  const aSlot = (overrides: Partial<Slot> = {}): Slot => ({ paid: true, ...overrides });
  console.log(aSlot({ paid: undefined }).paid); // => undefined
}

// Proves: The compiler can refuse a mock of an overloaded or generic function, because the mock keeps only the last overload and loses the type parameters. Have your code call a wrapper with one signature and no type parameters, and mock the wrapper instead.
{
  type Pad = { (text: string): string; (count: number): number };
  // @ts-expect-error TS2345: only the overload for numbers is left
  vi.fn<Pad>()("7");

  type Load = <T>(key: string, fallback: T) => T;
  // @ts-expect-error TS2322: the mock returns unknown, not T
  const load: Load = vi.fn<Load>();

  const loadCourt = (load: Load) => (): number => load("court", 1);
  const mocked: ReturnType<typeof loadCourt> = vi.fn<() => number>(() => 5);
  console.log(mocked()); // => 5
}

// Proves: No object literal fits a class that has private members. Make the code depend on a `Pick` of the class, or spy on a real instance.
{
  class Gateway {
    private credit = 3;
    balance(): number {
      return this.credit;
    }
  }
  // @ts-expect-error TS2322: a public credit is not the private one
  const literal: Gateway = { credit: 0, balance: () => 0 };
  const picked: Pick<Gateway, "balance"> = { balance: () => 0 };

  const real = new Gateway();
  vi.spyOn(real, "balance").mockReturnValue(0);
  console.log(real.balance()); // => 0
}

// Proves: `toEqual` and `toStrictEqual` cannot see `#private` fields, so two instances that differ only in those fields count as equal. Compare what their getters return.
{
  class Fee {
    #cents: number;
    constructor(cents: number) {
      this.#cents = cents;
    }
    get cents(): number {
      return this.#cents;
    }
  }
  // Both of these pass.
  expect(new Fee(500)).toEqual(new Fee(900));
  expect(new Fee(500)).toStrictEqual(new Fee(900));

  expect(new Fee(500).cents).toEqual(new Fee(900).cents); // throws AssertionError
}

// Proves: `vi.spyOn` by itself still calls the real method, so a test can send a real message. Give the spy a result with `mockResolvedValue`, and again after a reset such as `vi.resetAllMocks()`, which brings the real method back.
{
  const sms = { send: async () => "really sent" };
  const spy = vi.spyOn(sms, "send");
  console.log(await sms.send()); // => really sent
  spy.mockResolvedValue("faked");
  console.log(await sms.send()); // => faked
  vi.resetAllMocks();
  console.log(await sms.send()); // => really sent
}

// Proves: For a tagged union, write a function like `aSlot` for each member, because the compiler refuses defaults merged with a `Partial` of the whole union.
{
  type Card = { kind: "card"; last4: string };
  type Payment = Card | { kind: "cash"; change: number };
  function aPayment(overrides: Partial<Payment>): Payment {
    // @ts-expect-error TS2322: this could be cash with no change
    return { kind: "card", last4: "4242", ...overrides };
  }

  const aCard = (overrides: Partial<Card>): Card => ({ kind: "card", last4: "4242", ...overrides });
  console.log(aCard({ last4: "1881" })); // => { kind: 'card', last4: '1881' }
}
