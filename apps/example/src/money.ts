import { readonly } from "@constguard/readonly";

/** A value class: once built, nobody can change it. */
@readonly
export class Money {
  constructor(public cents: number) {}

  plus(other: Money): Money {
    return new Money(this.cents + other.cents);
  }

  times(factor: number): Money {
    return new Money(Math.round(this.cents * factor));
  }

  toString(): string {
    return `$${(this.cents / 100).toFixed(2)}`;
  }
}
