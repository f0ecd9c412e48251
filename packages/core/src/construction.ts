import { copyMetadata } from "./copy-metadata.js";
import { hooksOf, underConstruction, type ConstructionHook } from "./decorated-classes.js";
import type { Member } from "./dialects/member.js";
import { replaceClass, type AfterStatics } from "./dialects/replace-class.js";
import { chainOf, type Class, type Key } from "./objects.js";
import { adoptResults, adoptStatics, shareStatics } from "./strays.js";

function finish(instance: object, decorated: Class, target: Class): object {
  const chain = chainOf(target.prototype);
  const outermost = chain.findIndex((level) => hooksOf.has(level));
  if (chain[outermost] !== decorated.prototype) return instance;
  const construction = { instance, decorated, unfinished: chain.slice(0, outermost) };
  let result = instance;
  for (const level of chain.reverse()) {
    for (const hook of hooksOf.get(level) ?? []) result = hook(construction) ?? result;
  }
  return result;
}

function copyStatics(original: Class, decorated: Class, isWanted: (key: Key) => boolean): void {
  for (const key of Reflect.ownKeys(original).filter(isWanted)) {
    Reflect.defineProperty(decorated, key, Reflect.getOwnPropertyDescriptor(original, key)!);
    copyMetadata(original, decorated, key);
  }
}

// A subclass rather than a proxy: libraries that keyed their data by the original class, as
// class-validator does, find it again through inheritance.
function standInFor(original: Class, afterStatics: AfterStatics): Class {
  const decorated = class extends original {
    constructor(...args: unknown[]) {
      underConstruction.push(new.target.prototype);
      try {
        super(...args);
        return finish(this, decorated, new.target);
      } finally {
        underConstruction.pop();
      }
    }
  };
  adoptResults(original, decorated);
  copyStatics(original, decorated, (key) => key !== "prototype");
  afterStatics(() => {
    copyStatics(original, decorated, (key) => {
      const found = Reflect.getOwnPropertyDescriptor(decorated, key);
      // A setter alone is a field decorator's, which waited in vain for an assignment.
      return !found || ("get" in found && !found.get);
    });
    shareStatics(original, decorated);
  });
  for (const key of [undefined, ...Reflect.ownKeys(original.prototype)]) {
    copyMetadata(original.prototype, decorated.prototype, key);
  }
  copyMetadata(original, decorated);
  hooksOf.set(decorated.prototype, []);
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
