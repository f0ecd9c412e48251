import { readonly } from "@constguard/readonly";

interface Entry {
  memo: string;
  cents: number;
}

class Ledger {
  private posted: Entry[] = [];

  post(memo: string, cents: number): void {
    this.posted.push({ memo, cents });
  }

  @readonly get entries(): readonly Entry[] {
    return this.posted;
  }
}

const ledger = new Ledger();
const { entries } = ledger;

ledger.post("Rent", -90_000);
ledger.post("Refund", 1_250);
console.log(entries);

// The type protects the array, but not the entries in it.
for (const entry of entries) entry.cents /= 100;

// Output:
// [ { memo: 'Rent', cents: -90000 }, { memo: 'Refund', cents: 1250 } ]
// Error on line 28: ReadonlyError: Cannot set Ledger.posted[0].cents: it is read-only. @readonly on Ledger.entries made it so. If callers may change what Ledger.entries returns, mark it @nonmutating instead; else change a copy().
