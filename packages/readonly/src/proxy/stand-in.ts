import { linkOf } from "@constguard/core";
import { INSPECT } from "../model/inspect.js";

// A proxy must report a frozen target's own children, not views of them. So a view's target is a
// stand-in. Consoles look at the target and skip the traps: browsers list its `source` field, and
// Node calls its hook.

function showSource(this: { source?: object }): unknown {
  return (linkOf(this) ?? this).source;
}

class Readonly {
  constructor(readonly source: object) {}
}

class ReadonlyList extends Array {
  constructor(readonly source: object) {
    super();
  }
}

for (const { prototype } of [Readonly, ReadonlyList]) Reflect.set(prototype, INSPECT, showSource);

export function standInFor(source: object): object {
  // A bound function can be constructed, yet has no fixed `prototype` that the proxy must report.
  if (typeof source === "function") return Readonly.bind(null);
  return Array.isArray(source) ? new ReadonlyList(source) : new Readonly(source);
}
