/** `compute`, run at most once for each key. */
export function cached<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    const value = known.get(key);
    if (value !== undefined || known.has(key)) return value as V;
    const computed = compute(key);
    known.set(key, computed);
    return computed;
  };
}

/** The same for what depends on a node alone, and so holds for as long as the node does. */
export function cachedWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** The same for a question that also takes the compiler, of which a node has only one. */
export function cachedByNode<C, K extends object, V>(
  compute: (compiler: C, node: K) => V,
): (compiler: C, node: K) => V {
  const known = new WeakMap<K, V>();
  return (compiler, node) => {
    if (!known.has(node)) known.set(node, compute(compiler, node));
    return known.get(node) as V;
  };
}

/** @mutates lists */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key) ?? [];
  list.push(item);
  lists.set(key, list);
}

const ids = new WeakMap<object, number>();
let lastId = 0;

/** A number that stands for an object in a name. */
export function idOf(object: object): number {
  if (!ids.has(object)) ids.set(object, ++lastId);
  return ids.get(object)!;
}

/** Lets an object go by the number of one that it replaces, if that has any. */
export function passOnId(from: object, to: object): void {
  if (ids.has(from)) ids.set(to, ids.get(from)!);
}
