/** An object of a library, with what a program does to it. Each use gets a new one. */
export interface Sample {
  readonly make: () => any;
  /** Each gives plain data, which must be the same with a guard as without. */
  readonly reads: ((value: any) => unknown)[];
  /** Each changes the object, or the app's own data inside it. */
  readonly writes?: ((value: any) => unknown)[];
  /** All that a write could change. */
  readonly state?: (value: any) => unknown;
  /** Set where the library tracks writes, so that one which was found late may have to stay. */
  readonly mayKeepWrites?: boolean;
  /** Set where a copy is plain data or is refused, so that the reads do not apply to it. */
  readonly copiesDiffer?: boolean;
}

export type Samples = Record<string, Sample>;

/** What an observable has sent by the time that `subscribe` returns. */
export function sent(observable) {
  const values: unknown[] = [];
  observable.subscribe((value) => values.push(value)).unsubscribe();
  return values;
}
