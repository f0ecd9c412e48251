import { settings } from "@constguard/core";
import type { BuiltIn, View } from "../model/view.js";
import { bytesOf } from "./bytes.js";
import { fresh } from "./reader.js";
import { twinOf } from "./twins.js";

function reached(view: View): object {
  // A write to a twin's bytes is lost, and this mode must not change what a program does.
  if (settings.mode !== "throw") return view.source;
  const [from, to] = [bytesOf(view.source), bytesOf(view.proxy)];
  // A source that has been resized or detached needs a new twin.
  if (from.length !== to.length) return view.renew();
  to.set(from);
  return Object.preventExtensions(view.proxy);
}

/** The type is looked up late, because a browser may lack SharedArrayBuffer. */
export function arrayBuffer(type: () => new (length: number) => object): BuiltIn {
  const sameBytes = (source: object): object => {
    const bytes = bytesOf(source);
    const other = new (type())(bytes.length);
    bytesOf(other).set(bytes);
    return other;
  };
  return {
    readers: { slice: fresh },
    twin: (view) => twinOf(view, sameBytes),
    reached,
    bytes: bytesOf,
  };
}
