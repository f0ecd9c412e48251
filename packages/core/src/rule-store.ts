import type { Member } from "./dialects/member.js";
import { metadataOf } from "./dialects/standard.js";
import { metadataStore } from "./metadata.js";
import { isFunction, isObject, ownValue, type Key } from "./objects.js";
import { ruleBook, type Rule, type Rules } from "./rules.js";

// Standard decorators share one holder between static and instance members.
const metadataKey = (isStatic: boolean): string => `constguard:${isStatic ? "statics" : "members"}`;

const stored = (holder: unknown, isStatic: boolean): Map<Key, Rule> | undefined =>
  isObject(holder) ? metadataStore().getOwnMetadata(metadataKey(isStatic), holder) : undefined;

function read(level: object): Rules {
  const isStatic = isFunction(level);
  const type = isStatic ? level : ownValue(level, "constructor");
  const standardRules = isFunction(type) ? stored(metadataOf(type), isStatic) : undefined;
  const legacyRules = stored(level, isStatic);
  return new Map([...(standardRules ?? []), ...(legacyRules ?? [])]);
}

/** Adds to the rule of a member, in its own class only. Throws if the two contradict each other. */
export function addRule({ holder, isStatic, key, label }: Member, added: Rule): void {
  const rules = stored(holder, isStatic) ?? new Map<Key, Rule>();
  const rule = rules.get(key);
  if (rule?.constness && added.constness) {
    throw new TypeError(`${label} is both @${rule.constness} and @${added.constness}. Keep one.`);
  }
  rules.set(key, { ...rule, ...added });
  metadataStore().defineMetadata(metadataKey(isStatic), rules, holder);
  ruleBook.read ??= read;
  ruleBook.edition++;
}
