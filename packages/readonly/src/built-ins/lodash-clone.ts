// On Node, lodash fills the clone of a Map or a Set only if `util.types` knows the original, and
// that knows no proxy. The clone would be empty, with no error. So while lodash clones a view, the
// view offers its contents as one more property, and the clone fills itself when that is assigned.
import { blame, type Class } from "@constguard/core";
import type { View } from "../view.js";

const CONTENTS = Symbol("contents");
const clones = new WeakMap<View, { size?: number }>();

// By its file or, in a bundle, by the names of its functions.
const isReadByLodash = (trap: object): boolean =>
  /^.*\n.*([\\/]lodash[\w.-]*[\\/]|initCloneByTag|isArrayLike)/.test(
    blame(new Error(), trap).stack!,
  );

function offerContents(view: View, clone: object): void {
  const { read, write } = view.plan.builtIn!.contents!;
  const { get, ownKeys, getOwnPropertyDescriptor } = view;
  const withdraw = (): unknown => Object.assign(view, { get, ownKeys, getOwnPropertyDescriptor });
  Object.defineProperty(clone, CONTENTS, {
    configurable: true,
    set: (contents) => Reflect.deleteProperty(clone, CONTENTS) && write(clone, contents),
  });
  view.ownKeys = (standIn) => [...ownKeys.call(view, standIn), CONTENTS];
  view.getOwnPropertyDescriptor = (standIn, key) =>
    key === CONTENTS
      ? { enumerable: true, configurable: true }
      : getOwnPropertyDescriptor.call(view, standIn, key);
  view.get = (standIn, key, receiver) => {
    if (key !== CONTENTS) return get.call(view, standIn, key, receiver);
    withdraw();
    return read(view.source).map((part) => view.guard(part));
  };
  void Promise.resolve().then(withdraw);
}

/** lodash reads `constructor` to make the clone, and `length` just before it lists the keys. */
export const cloneableTrap =
  (view: View, usual: View["get"]): View["get"] =>
  (standIn, key, receiver) => {
    const value = usual.call(view, standIn, key, receiver);
    if (key === "constructor" && isReadByLodash(view.get)) {
      return function (): object {
        // lodash drops the clone of an object that it has met before.
        void Promise.resolve().then(() => clones.delete(view));
        return clones.set(view, new (value as Class)()).get(view)!;
      };
    }
    const clone = key === "length" && clones.get(view);
    if (clone && clones.delete(view) && !clone.size && Object.isExtensible(standIn)) {
      if (isReadByLodash(view.get)) offerContents(view, clone);
    }
    return value;
  };
