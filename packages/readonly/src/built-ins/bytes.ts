import { lookUp, settings, type Key } from "@constguard/core";
import { formatRoute } from "../model/route.js";
import { viewBehind } from "../model/scope.js";
import type { BuiltIn, Getter, View } from "../model/view.js";
import { arrayReaders, callbackReaders } from "./array.js";
import { fresh, onSource, reader, visiting } from "./reader.js";

/** The memory of a buffer, or of a window on one. A detached buffer has none. */
export function bytesOf(source: object): Uint8Array {
  try {
    return ArrayBuffer.isView(source)
      ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
      : new Uint8Array(source as ArrayBuffer);
  } catch {
    return new Uint8Array();
  }
}

function keepsBytes(text: string, source: object): boolean {
  const [encoded, bytes] = [new TextEncoder().encode(text), bytesOf(source)];
  return encoded.length === bytes.length && encoded.every((byte, at) => byte === bytes[at]);
}

const warnedAbout = new WeakSet<View>();

/** Native code that takes bytes or text, such as `new Response(body)`, takes a proxy for text. */
function toText(this: object, hint: string): string {
  const text = this.toString();
  const view = viewBehind(this);
  if (!view || hint === "number" || settings.mode === "off" || warnedAbout.has(view)) return text;
  if (keepsBytes(text, view.source)) return text;
  warnedAbout.add(view);
  console.warn(
    `constguard: the view of ${formatRoute(view.route)} was turned into text, which does not keep ` +
      "its bytes. Native code does not take a view for bytes, so pass it a copy(). If you want " +
      "the text, call toString().",
  );
  return text;
}

const implicitText: readonly [Key, Getter] = [
  Symbol.toPrimitive,
  (view) =>
    lookUp(view.source, Symbol.toPrimitive) ? view.read(Symbol.toPrimitive, view.proxy) : toText,
];

// Even a shallow view must guard another window on its own elements.
const sameBytes = reader((view, method, args) => {
  const window = onSource(view, method, args) as object;
  return view.guard(view.viewOf(window)!.proxy, `${method.name}()`);
});

const elementReaders: BuiltIn["readers"] = {
  ...callbackReaders,
  "filter|find(Last)?": visiting,
  subarray: sameBytes,
  "values|Symbol.iterator": arrayReaders["values|Symbol.iterator"]!,
  "at|entries|includes|indexOf|join|keys|lastIndexOf|slice|with|to(LocaleString|String|Reversed|Sorted)":
    fresh,
};

export const typedArray: BuiltIn = {
  readers: { ...elementReaders, "to(Base64|Hex)": fresh },
  getters: [implicitText],
  bytes: bytesOf,
};

export const buffer: BuiltIn = {
  ...typedArray,
  readers: {
    // Unlike other typed arrays, a Buffer shares its memory with its slices.
    slice: sameBytes,
    copy: reader((view, method, [target, ...rest], entry) => {
      const written = viewBehind(target);
      written?.refuse("readonly", "copy into", entry);
      return onSource(view, method, [written?.source ?? target, ...rest]);
    }),
    "read(Big)?(U?[Ii]nt(8|16|32|64)?|Float|Double)([BL]E)?|(ascii|base64(url)?|hex|latin1|ucs2|utf8)Slice|compare|equals|inspect|toJSON":
      fresh,
    ...elementReaders,
  },
};

export const dataView: BuiltIn = {
  readers: { "get(Big)?(Int|Uint|Float)(8|16|32|64)": fresh },
  bytes: bytesOf,
};
