/** A map that shares its entries with its copies until one of them changes. */
export class SharedMap<K, V> {
  constructor(
    public entries = new Map<K, V>(),
    private isShared = false,
  ) {}

  copy(): SharedMap<K, V> {
    this.isShared = true;
    return new SharedMap(this.entries, true);
  }

  get(key: K): V | undefined {
    return this.entries.get(key);
  }

  set(key: K, value: V): void {
    if (this.entries.get(key) === value) return;
    if (this.isShared) this.entries = new Map(this.entries);
    this.isShared = false;
    this.entries.set(key, value);
  }
}
