import type { Key } from "@constguard/core";
import type { View } from "../view.js";

/** Whether a platform or a framework keeps something of its own here, which it needs as it is. */
export function isBookkeeping({ source, plan }: View, key: Key): boolean {
  if (typeof key === "string") {
    if (key[0] !== "_") return false;
    // `instanceof` needs the real prototype, so there is no point in hiding it under this name.
    if (key === "__proto__") return !Object.hasOwn(source, key);
    // React's development build marks each element that it has checked.
    return "$$typeof" in source && /^_(store|owner|debug)/.test(key);
  }
  // Node aborts if a native handle reaches it as a proxy, and `AbortSignal.any` writes to the
  // signals that it follows. The handles of these classes offer no way to write.
  return (
    /^k[A-Z]/.test(key.description!) &&
    (/^AbortSignal$|KeyObject$/.test(plan.name) || plan.levels.some((it) => it.system === "Blob"))
  );
}
