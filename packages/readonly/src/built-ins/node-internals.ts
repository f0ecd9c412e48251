import type { Key } from "@constguard/core";
import type { View } from "../view.js";

/**
 * Whether Node keeps its own bookkeeping under this key. A native handle that reaches C++ as a
 * proxy aborts the process, and `AbortSignal.any` writes to the signals that it follows.
 */
export const isNodeInternal = ({ plan }: View, key: Key): boolean =>
  typeof key === "symbol" &&
  /^k[A-Z]/.test(key.description!) &&
  // Only where a handle offers no way to write.
  (plan.name === "AbortSignal" ||
    /KeyObject$/.test(plan.name) ||
    plan.levels.some(({ system }) => system === "Blob"));
