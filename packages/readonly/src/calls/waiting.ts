import { waitingByOwner, type Loan } from "@constguard/core";

/** Where one comparison is listed. It holds neither the comparison nor any of its data. */
interface Listing {
  readonly reference: WeakRef<Loan>;
  readonly lists: Set<WeakRef<Loan>>[];
}

/** @mutates lists */
function unlist({ reference, lists }: Listing): void {
  for (const list of lists.splice(0)) list.delete(reference);
}

/** Tidies up after each comparison whose promise never settled. */
let abandoned: FinalizationRegistry<Listing> | undefined;

/** Lets the exempt calls of some objects find a comparison while it waits for a promise. */
export class Wait {
  private readonly listing: Listing;

  constructor(comparison: Loan) {
    this.listing = { reference: new WeakRef(comparison), lists: [] };
    abandoned ??= new FinalizationRegistry(unlist);
    abandoned.register(comparison, this.listing, this);
  }

  listUnder(owners: readonly object[]): void {
    const { reference, lists } = this.listing;
    unlist(this.listing);
    for (const owner of owners) {
      const list = waitingByOwner.get(owner) ?? new Set();
      waitingByOwner.set(owner, list.add(reference));
      lists.push(list);
    }
  }

  end(): void {
    unlist(this.listing);
    abandoned!.unregister(this);
  }
}
