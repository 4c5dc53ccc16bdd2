/* eslint-disable */
// Proves: Renaming only the type protects nothing, because two interfaces with the same fields are interchangeable. Rename the fields too, and keep them required. An object that lacks an optional field still fits if it shares another field with the type, such as `id`.
{
  interface Ledger {
    balance: number;
  }
  interface Available {
    balance: number;
  }
  interface Funds {
    availableBalance: number;
  }
  const ledger: Ledger = { balance: 500 };
  const available: Available = ledger;
  // @ts-expect-error TS2741: only the renamed field is refused
  const funds: Funds = ledger;

  const statement = { id: 7, ledgerBalance: 500 };
  const optional: { id: number; availableBalance?: number } = statement;
  console.log(optional.availableBalance); // => undefined
  // @ts-expect-error TS2559: no field is shared
  const unrelated: { availableBalance?: number } = statement;
}

// Proves: A field's name protects a value only while the value is in its object. `statement.ledgerBalanceCents` is a plain `number`, which any numeric parameter accepts (`branded-types` closes that gap).
{
  const canWithdraw = (availableBalanceCents: number) => availableBalanceCents >= 30_000;
  const statement = { ledgerBalanceCents: 50_000 };
  console.log(canWithdraw(statement.ledgerBalanceCents)); // => true

  type AvailableCents = number & { readonly brand: "available" };
  // @ts-expect-error TS2322: a plain number has no brand
  const available: AvailableCents = statement.ledgerBalanceCents;
}

// Proves: Renaming a property in your code does not rename it in stored JSON or in a vendor's replies, so the new name reads as `undefined`. Translate the old name once, where the data enters (`unify-types`).
{
  interface Policy {
    deductibleCents: number;
  }
  const stored = '{ "excessCents": 25000 }';
  const untranslated: Policy = JSON.parse(stored);
  console.log(untranslated.deductibleCents); // => undefined
  const fromStored = (old: { excessCents: number }): Policy => ({
    deductibleCents: old.excessCents,
  });
  console.log(fromStored(JSON.parse(stored)).deductibleCents); // => 25000
}
