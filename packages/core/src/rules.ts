import type { Key } from "./objects.js";
import { shared } from "./shared.js";

/** What decorators have said about a member, or about a class. */
export interface Rule {
  constness?: "readonly" | "mutable" | "nonmutating";
  /** Set on a field, and on an `accessor`. */
  stores?: "field" | "accessor";
  deep?: boolean;
  reassign?: boolean;
  /** Set on a class that locks its `@readonly` fields when its constructor ends. */
  locks?: boolean;
  strict?: boolean;
}

export type Rules = ReadonlyMap<Key, Rule>;

/** The key of the rule about the class itself. */
export const CLASS_RULE = "constructor";

interface RuleBook {
  /** Rises with each new rule, so that what was decided from older rules can be dropped. */
  edition: number;
  readers: WeakMap<object, readonly Key[]>;
  /** Set by the first decorator, so that a program with none needs no reflect-metadata. */
  read?: (level: object) => Rules;
}

export const ruleBook: RuleBook = shared("rules", { edition: 0, readers: new WeakMap() });

/** The rules declared at one prototype or, for statics, one class. Inherited ones are left out. */
export const ownRules = (level: object): Rules | undefined => ruleBook.read?.(level);

/** Says that these methods, and the getters, of a prototype may run on the real object. */
export function declareReaders(prototype: object, readers: readonly Key[]): void {
  ruleBook.readers.set(prototype, readers);
  ruleBook.edition++;
}

/** The fields that are exempt from guards, or `true` for whole instances. */
export type Exemption = readonly Key[] | true;

/** What `defineGuard` has exempted, by prototype. */
export const exemptions: WeakMap<object, Exemption> = shared("exemptions", new WeakMap());

export function declareMutable(prototype: object, exemption: Exemption): void {
  exemptions.set(prototype, exemption);
  ruleBook.edition++;
}

/** Passed last to the getter or setter of a `@readonly` field, it makes that only fetch or store. */
export const UNGUARDED: unique symbol = Symbol.for("constguard.unguarded");
