import { invariant } from "@constguard/invariant";
import { readonly } from "@constguard/readonly";
import { Money } from "./money.js";

@invariant((card: GiftCard) => card.balance().cents >= 0, "a card is never overdrawn")
export class GiftCard {
  #cents: number;

  constructor(value: Money) {
    this.#cents = value.cents;
  }

  @readonly balance(): Money {
    return new Money(this.#cents);
  }

  /** It forgets to look at the balance first. */
  spend(amount: Money): void {
    this.#cents -= amount.cents;
  }
}
