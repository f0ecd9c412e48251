const LONGEST_LIST = 8;

/** A Set that starts as a list. Most calls reach a few objects, and a Set is slow to make. */
export class ObjectSet {
  private list: unknown[] | undefined = undefined;
  private set: Set<unknown> | undefined = undefined;

  has(object: unknown): boolean {
    return this.set ? this.set.has(object) : this.list !== undefined && this.list.includes(object);
  }

  add(object: object): void {
    if (this.set) this.set.add(object);
    else if (!this.list) this.list = [object];
    else if (this.list.length < LONGEST_LIST) this.list.push(object);
    else this.set = new Set([...this.list, object]);
  }
}
