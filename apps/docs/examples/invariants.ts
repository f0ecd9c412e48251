import { invariant } from "@constguard/invariant";

@invariant(
  (show: Show) => show.free + show.sold.size === show.seats,
  "each seat is free or sold",
)
class Show {
  free: number;
  sold = new Set<string>();

  constructor(public seats: number) {
    this.free = seats;
  }

  sell(seat: string): void {
    // The rule is broken between these lines, which is fine.
    this.free--;
    this.sold.add(seat);
  }
}

const show = new Show(40);
show.sell("A1");
show.sell("A2");
console.log(show.free, "free");

// Nothing stops a seat from being sold twice.
show.sell("A1");

// Output:
// 38 free
// Error on line 28: InvariantError: An invariant of Show is broken after Show.sell: each seat is free or sold. Restore it before the call ends, or check the arguments first.
