// A stray is an instance of a class as it was written, which its class decorators never saw.
// Legacy decorators run after `static ZERO = new Money(0)`. And esbuild, Bun, Deno and Babel's
// legacy mode bind a class's name, inside its own body, to the undecorated class. Nothing can
// intercept that `new`, so a stray is adopted where it is next seen.
import { isBuiltObject, isContainer, replaceParts } from "../containers.js";
import type { ConstructionHook } from "../decorated-classes.js";
import { classNameOf, type Class } from "../objects.js";
import { linkOf, sourceOf } from "../view-registry.js";

export interface Search {
  readonly decorated: Class;
  readonly hooks: readonly ConstructionHook[];
  /** Set where the hooks are new, even to an instance that was adopted before. */
  readonly repeatsHooks: boolean;
  /** Whether to look in the fields of other classes' instances, as well as in containers. */
  readonly entersInstances: "never" | "until-found" | "always";
}

export interface Adoption {
  /** What to use in place of the value that was searched. */
  value: unknown;
  hasFoundOne: boolean;
  /** Set if a stray stays in a frozen object, where its view cannot take its place. */
  hasLeftOne: boolean;
}

/** How many instances deep a stray is looked for. Further on lies the rest of the program. */
const INSTANCE_DEPTH = 3;

/** What `new` would have given for each stray that has been adopted. */
const adopted = new WeakMap<object, object>();

/** @mutates instance */
function adopt(instance: object, { decorated, hooks }: Search): void {
  Reflect.setPrototypeOf(instance, decorated.prototype);
  let result = adopted.get(instance) ?? instance;
  for (const hook of hooks) result = hook({ instance, decorated, unfinished: [] }) ?? result;
  adopted.set(instance, result);
}

/**
 * Makes each stray in `root` an instance of the decorated class, and passes it to the hooks.
 *
 * @mutates root
 */
export function adoptStraysIn(root: unknown, search: Search): Adoption {
  const { decorated, repeatsHooks, entersInstances } = search;
  const declared = Reflect.getPrototypeOf(decorated.prototype);
  const adoption: Adoption = { value: root, hasFoundOne: false, hasLeftOne: false };
  const seen = new Set<object>();
  const containers: object[] = [];
  const instances: object[] = [];

  /** @mutates value */
  function visit(value: unknown): unknown {
    if (!isBuiltObject(value)) return value;
    const source = sourceOf(value);
    const prototype = Reflect.getPrototypeOf(source);
    const wasAdopted = prototype === decorated.prototype && adopted.has(source);
    if (prototype === declared || wasAdopted) {
      if (!wasAdopted || repeatsHooks) adopt(source, search);
      adoption.hasFoundOne = true;
    }
    if (linkOf(value)) return value;
    const result = adopted.get(value) ?? value;
    if (result === value && !seen.has(value) && !ArrayBuffer.isView(value)) {
      seen.add(value);
      (isContainer(value) ? containers : instances).push(value);
    }
    return result;
  }

  /** @mutates object */
  function enter(object: object): void {
    const isComplete = replaceParts(object, visit);
    adoption.hasLeftOne ||= !isComplete;
  }

  const result = visit(sourceOf(root));
  if (!linkOf(root)) adoption.value = result;
  for (let depth = 0; ; depth++) {
    while (containers.length > 0) enter(containers.pop()!);
    const isDone = entersInstances === "until-found" && adoption.hasFoundOne;
    if (isDone || entersInstances === "never" || depth === INSTANCE_DEPTH) return adoption;
    instances.splice(0).forEach(enter);
  }
}

const warnedClasses = new WeakSet<object>();

/** Says, once for each class, that a stray may be at large. */
export function warnOfStrays(decorated: Class, problem: string): void {
  if (warnedClasses.has(decorated)) return;
  warnedClasses.add(decorated);
  const name = classNameOf(Reflect.getPrototypeOf(decorated)!);
  console.warn(
    `constguard: with this compiler, "new ${name}" inside ${name} skips its class decorators, ` +
      `and ${problem}. Make the instance in a method that only returns it, or outside the class.`,
  );
}
