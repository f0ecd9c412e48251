/** A place in a ring that runs from the least to the most recently used item. */
export class Place<T extends object> {
  private older: Place<T> = this;
  newer: Place<T> = this;

  /** The ring's own head has no item. */
  constructor(readonly item?: Pick<WeakRef<T>, "deref">) {}

  leave(): void {
    this.older.newer = this.newer;
    this.newer.older = this.older;
  }

  /**
   * Makes this the most recently used place in the ring that starts at `head`.
   *
   * @mutates head
   */
  moveToEnd(head: Place<T>): void {
    this.leave();
    this.older = head.older;
    this.newer = head;
    this.older.newer = this;
    head.older = this;
  }
}
