// Generated object graphs. A blueprint can be built twice, which gives a source and its control.
import { isReadonly, unwrap } from "@constguard/readonly";
import fc from "fast-check";

export class Basket {
  count = 0;
  items: unknown[] = [];
  bump = () => void this.count++;
  peek = () => this.items;
  get last() {
    return this.items.at(-1);
  }
  set last(item) {
    this.items.push(item);
  }
  add(item: unknown) {
    this.items.push(item);
    return this;
  }
  *[Symbol.iterator]() {
    yield* this.items;
  }
}

export class Vault {
  #items: unknown[] = [];
  get items() {
    return this.#items;
  }
  deposit(item: unknown) {
    this.#items.push(item);
  }
  *[Symbol.iterator]() {
    yield* this.#items;
  }
}

export const KEYS = ["a", "b", "0", "size", Symbol.for("key")];

const putKeys = (object: any, parts: unknown[]) =>
  parts.forEach((part, at) => (object[KEYS[at]] = part));

const kinds = {
  object: [() => ({}), putKeys],
  bare: [() => Object.create(null), putKeys],
  array: [() => [], (array, parts) => array.push(...parts)],
  map: [() => new Map(), (map, parts) => parts.forEach((key, at) => map.set(key, parts.at(~at)))],
  set: [() => new Set(), (set, parts) => parts.forEach((part) => set.add(part))],
  basket: [() => new Basket(), (basket, parts) => basket.items.push(...parts)],
  vault: [() => new Vault(), (vault, parts) => vault.items.push(...parts)],
  error: [() => new Error("failed"), (error, [cause]) => (error.cause = cause)],
  date: [() => new Date(1234)],
  bytes: [() => new Uint8Array([3, 1, 2])],
  url: [() => new URL("https://example.com/?a=1")],
} satisfies Record<string, [create: () => object, fill?: (node: any, parts: unknown[]) => void]>;

export type Kind = keyof typeof kinds;

// A number refers to a node, so cycles and shared parts are common.
const part = fc.oneof(
  { weight: 4, arbitrary: fc.nat(20) },
  { weight: 1, arbitrary: fc.constantFrom("", "text", null, undefined, false, 1n) },
);

export const blueprints = (without?: Kind) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...(Object.keys(kinds) as Kind[]).filter((it) => it !== without)),
      parts: fc.array(part, { maxLength: KEYS.length }),
      lock: fc.constantFrom(null, null, null, null, "freeze", "seal", "preventExtensions"),
    }),
    { minLength: 1, maxLength: 8 },
  );

export type Blueprint = ReturnType<typeof blueprints> extends fc.Arbitrary<infer T> ? T : never;

/** The root of a new graph: an array of its nodes. */
export function build(blueprint: Blueprint): object[] {
  const nodes = blueprint.map(({ kind }) => kinds[kind][0]());
  blueprint.forEach(({ kind, parts, lock }, at) => {
    const values = parts.map((it) => (typeof it === "number" ? nodes[it % nodes.length] : it));
    kinds[kind][1]?.(nodes[at], values);
    // V8 gets the lesser locks wrong on a bare array: it calls an empty one frozen, and unseals
    // one when an element is redefined.
    const canLock = kind !== "bytes" && (kind !== "array" || lock === "freeze");
    if (lock && canLock) Object[lock](nodes[at]);
  });
  return nodes;
}

export function kindOf(value: any): Kind | "params" {
  const types = { array: Array, map: Map, set: Set, basket: Basket, vault: Vault, error: Error };
  const leaves = { date: Date, bytes: Uint8Array, url: URL, params: URLSearchParams };
  const found = Object.entries({ ...types, ...leaves }).find(([, type]) => value instanceof type);
  return (found?.[0] ?? (Object.getPrototypeOf(value) ? "object" : "bare")) as Kind;
}

export const isObject = (value: unknown): value is object => !!value && typeof value === "object";

function contentsOf(node: any): unknown[] {
  const kind = kindOf(node);
  if (kind === "url" || kind === "params") return [String(node)];
  if (kind === "error") return [node.message, node.cause];
  const fields = Reflect.ownKeys(node).flatMap((key) => [
    key,
    typeof node[key] === "function" ? "function" : node[key],
  ]);
  if (kind === "map") return [...fields, ...[...node].flat()];
  if (kind === "set") return [...fields, ...node];
  if (kind === "date") return [node.getTime()];
  if (kind === "vault") return [...fields, node.items];
  return fields;
}

/**
 * Everything that `root` leads to, and its state as flat data. Objects are numbered as they are
 * met, so two states are equal only if the graphs have the same shape.
 */
export function survey(root: object) {
  const objects = [root];
  const label = (value: unknown) => {
    if (!isObject(value)) return value;
    if (!objects.includes(value)) objects.push(value);
    return `#${objects.indexOf(value)}`;
  };
  const state = [];
  for (const object of objects) {
    state.push(
      isReadonly(object)
        ? ["view", label(unwrap(object))]
        : [kindOf(object), ...contentsOf(object).map(label)],
    );
  }
  return { objects, state, locks: objects.map((it) => Object.isExtensible(it)) };
}
