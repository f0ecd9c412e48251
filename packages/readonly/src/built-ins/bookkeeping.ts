import type { Key } from "@constguard/core";
import type { View } from "../model/view.js";

/** Whether the platform keeps something of its own here, which it needs as it is. */
export function isPlatformBookkeeping({ source, plan }: View, key: Key): boolean {
  // `instanceof` needs the real prototype, so there is no point in hiding it under this name.
  if (typeof key === "string") return key === "__proto__" && !Object.hasOwn(source, key);
  // Node aborts if a native handle reaches it as a proxy, and `AbortSignal.any` writes to the
  // signals that it follows. The handles of these classes offer no way to write.
  const isNodeSymbol = /^k[A-Z]/.test(key.description ?? "");
  return (
    isNodeSymbol &&
    (plan.name === "AbortSignal" ||
      plan.name.endsWith("KeyObject") ||
      plan.levels.some(({ system }) => system === "Blob"))
  );
}
