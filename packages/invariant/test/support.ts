import { invariant, InvariantError } from "@constguard/invariant";
import { thrownBy } from "../../../tests/support/thrown.js";

export { thrownBy };

/** Such as `after Account.withdraw`. Any other error is thrown on. */
export function placeOf(error) {
  if (!(error instanceof InvariantError)) throw error;
  return `${error.phase} ${error.className}.${error.member}`;
}

export const brokenAt = (action) => placeOf(thrownBy(action));

export const solvent = invariant((self) => self.balance >= 0, "the balance is not negative");

@solvent
export class Account {
  balance;
  constructor(balance = 10) {
    this.balance = balance;
  }
  withdraw(amount) {
    return (this.balance -= amount);
  }
  deposit(amount) {
    return (this.balance += amount);
  }
  /** Runs `action` as an inner part of one public call. */
  run(action) {
    return action(this);
  }
  async runAsync(action) {
    return action(this);
  }
  get funds() {
    return this.balance;
  }
  set funds(balance) {
    this.balance = balance;
  }
}
