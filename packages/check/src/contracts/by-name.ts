import { cachedWeakly } from "../model/cache.js";

type Table<T> = Readonly<Record<string, T>>;

const indexOf = cachedWeakly((table: Table<unknown>) => {
  const entries = Object.entries(table).flatMap(([names, entry]) =>
    names.split(" ").map((name) => [name, entry] as const),
  );
  return { exact: new Map(entries), prefixes: entries.filter(([name]) => name.endsWith("*")) };
});

/** The entry for a name, in a table whose keys list names and prefixes as those of `Contracts` do. */
export function byName<T>(table: Table<T> | undefined, name: string): T | undefined {
  if (!table) return undefined;
  const { exact, prefixes } = indexOf(table);
  const entry = exact.get(name) ?? prefixes.find(([it]) => name.startsWith(it.slice(0, -1)))?.[1];
  return entry as T | undefined;
}
