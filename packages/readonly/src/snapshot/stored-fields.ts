// Fields whose values stand behind accessors that are ours or the compiler's. They can be read and
// put back without running any of the user's code.
import {
  holdersOf,
  innermost,
  isBarePair,
  isFunction,
  ownRules,
  shared,
  UNGUARDED,
  type Accessor,
  type Fn,
  type Key,
  type Member,
} from "@constguard/core";
import type { Plan } from "../model/view.js";

export interface StoredField extends Accessor {
  readonly key: Key;
}

/** By the holder of their class's rules. */
const privateAccessors = shared(
  "privateAccessors",
  new WeakMap<object, (StoredField & { readonly isStatic: boolean })[]>(),
);

/** Only its decorator ever gets the getter and setter of an `accessor #field`. Returns them. */
export function declarePrivateAccessor(
  { holder, key, isStatic }: Member,
  pair: Accessor,
): Accessor {
  const known = privateAccessors.get(holder) ?? [];
  const [get, set] = [innermost(pair.get), innermost(pair.set)];
  privateAccessors.set(holder, [...known, { key, isStatic, get, set }]);
  return pair;
}

function readonlyField(key: Key): StoredField {
  const pairOf = (owner: unknown): Partial<Accessor> =>
    Reflect.getOwnPropertyDescriptor(owner as object, key) ?? {};
  return {
    key,
    get() {
      return pairOf(this).get?.call(this, UNGUARDED);
    },
    set(value) {
      pairOf(this).set?.call(this, value, UNGUARDED);
    },
  };
}

function decoratedFieldsAt(level: object): StoredField[] {
  const fields = holdersOf(level)
    .flatMap((holder) => privateAccessors.get(holder as object) ?? [])
    .filter(({ isStatic }) => isStatic === isFunction(level)) as StoredField[];
  for (const [key, { stores, constness }] of ownRules(level) ?? []) {
    if (constness !== "readonly") continue;
    const { get, set } = Reflect.getOwnPropertyDescriptor(level, key) ?? {};
    if (stores === "field") fields.push(readonlyField(key));
    else if (stores && get && set)
      fields.push({ key, get: innermost(get), set: innermost(set as Fn) });
  }
  return fields;
}

export const accessorFieldsOf = (plan: Plan): StoredField[] =>
  [...plan.accessors].map(([key, { get, set }]) => ({ key, get, set }));

/** A plan lists the undecorated `accessor` fields of instances only. */
function staticAccessorsOf({ levels: [level] }: Plan): StoredField[] {
  if (!isFunction(level?.object)) return [];
  return Reflect.ownKeys(level.object).flatMap((key) => {
    const { get, set } = Reflect.getOwnPropertyDescriptor(level.object, key)!;
    return get && set && isBarePair(get, set) ? { key, get, set: set as Fn } : [];
  });
}

/** The fields that a watched call need not record, or cannot. */
export const otherFieldsOf = (plan: Plan): StoredField[] => [
  ...plan.levels.flatMap(({ object }) => decoratedFieldsAt(object)),
  ...staticAccessorsOf(plan),
];

export function storedValue({ get }: StoredField, object: object): unknown {
  try {
    return get.call(object);
  } catch {
    // The object lacks the private field: it is half built, or only inherits from the class.
    return undefined;
  }
}
