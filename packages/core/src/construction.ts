import { hooksOf, underConstruction, type ConstructionHook } from "./decorated-classes.js";
import type { Member } from "./dialects/member.js";
import { replaceClass, type AfterStatics } from "./dialects/replace-class.js";
import { redirectAngularDefinitions } from "./libraries/angular.js";
import { copyMetadata } from "./metadata.js";
import { chainOf, type Class, type Key } from "./objects.js";
import { adoptResults } from "./strays/results.js";
import { adoptStatics, shareStatics } from "./strays/statics.js";

/** The hooks of each decorated class in a chain, the oldest first. Stacked decorators add to them. */
type Lineage = readonly (readonly ConstructionHook[])[];

/** The prototypes between `target` and `decorated`, or nothing if another decorated class is outermost. */
function unfinishedLevels(decorated: Class, target: Class): object[] | undefined {
  if (target === decorated) return [];
  const chain = chainOf(target.prototype);
  const outermost = chain.findIndex((level) => hooksOf.has(level));
  return chain[outermost] === decorated.prototype ? chain.slice(0, outermost) : undefined;
}

function finish(instance: object, decorated: Class, target: Class, lineage: Lineage): object {
  const unfinished = unfinishedLevels(decorated, target);
  if (!unfinished) return instance;
  const construction = { instance, decorated, unfinished };
  let result = instance;
  for (const hooks of lineage) {
    for (const hook of hooks) result = hook(construction) ?? result;
  }
  return result;
}

/** @mutates decorated */
function copyStatics(original: Class, decorated: Class, isWanted: (key: Key) => boolean): void {
  for (const key of Reflect.ownKeys(original).filter(isWanted)) {
    Reflect.defineProperty(decorated, key, Reflect.getOwnPropertyDescriptor(original, key)!);
    copyMetadata(original, decorated, key);
  }
}

// A subclass rather than a proxy: libraries that keyed their data by the original class, as
// class-validator does, find it again through inheritance.
/** @mutates original */
function standInFor(original: Class, afterStatics: AfterStatics): Class {
  const decorated = class extends original {
    constructor(...args: unknown[]) {
      underConstruction.push(new.target.prototype);
      try {
        super(...args);
        return finish(this, decorated, new.target, lineage);
      } finally {
        underConstruction.pop();
      }
    }
  };
  hooksOf.set(decorated.prototype, []);
  const lineage: Lineage = chainOf(decorated.prototype)
    .reverse()
    .map((level) => hooksOf.get(level))
    .filter((hooks) => hooks !== undefined);
  adoptResults(original, decorated);
  copyStatics(original, decorated, (key) => key !== "prototype");
  afterStatics(() => {
    copyStatics(original, decorated, (key) => {
      const found = Reflect.getOwnPropertyDescriptor(decorated, key);
      // A setter alone is a field decorator's, which waited in vain for an assignment.
      return !found || ("get" in found && !found.get);
    });
    redirectAngularDefinitions(original, decorated);
    shareStatics(original, decorated);
  });
  for (const key of [undefined, ...Reflect.ownKeys(original.prototype)]) {
    copyMetadata(original.prototype, decorated.prototype, key);
  }
  copyMetadata(original, decorated);
  return decorated;
}

/**
 * Runs `hook` when the outermost decorated constructor of the class, or of a subclass, ends.
 * `onStatics` runs once its static fields exist. Returns the class that the program will see.
 * Stacked decorators share it.
 */
export function onConstructed(
  member: Member,
  hook: ConstructionHook,
  onStatics?: (decorated: Class) => void,
): Class {
  let decorated!: Class;
  replaceClass(member, (type, afterStatics) => {
    decorated = hooksOf.has(type.prototype) ? type : standInFor(type, afterStatics);
    hooksOf.get(decorated.prototype)!.push(hook);
    afterStatics(() => {
      adoptStatics(decorated, hook);
      onStatics?.(decorated);
    });
    return decorated;
  });
  return decorated;
}
