// A tsconfig may be written for a newer TypeScript than the one that reads it. TypeScript drops a
// value that it does not know, and without its `lib` a project would have no built-ins at all.
import type { TypeScript } from "../report.js";

const isKnown = (ts: TypeScript, option: string, value: unknown): boolean =>
  ts.convertCompilerOptionsFromJson({ [option]: value }, ".").errors.length === 0;

function nearestLib(ts: TypeScript, lib: unknown): unknown {
  if (typeof lib !== "string" || isKnown(ts, "lib", [lib])) return lib;
  // What a later standard takes in is in `esnext` until then.
  const next = lib.replace(/^es20[2-9]\d\b/i, "esnext");
  return isKnown(ts, "lib", [next]) ? next : lib;
}

/** The last year that is known. `ESNext` would not do: with it, decorators are not compiled. */
function nearestTarget(ts: TypeScript, target: unknown): unknown {
  const year = Number(/^es(20[2-9]\d)$/i.exec(String(target))?.[1]);
  for (let earlier = year; earlier >= 2020; earlier--) {
    if (isKnown(ts, "target", `es${earlier}`)) return earlier === year ? target : `es${earlier}`;
  }
  return target;
}

const nearestModule = (ts: TypeScript, module: unknown): unknown =>
  /^node\d+$/i.test(String(module)) && !isKnown(ts, "module", module) ? "nodenext" : module;

/** The text of a tsconfig, with each newer value replaced by the nearest that `ts` has. */
export function withKnownValues(ts: TypeScript, path: string, text: string): string {
  const { config, error } = ts.parseConfigFileTextToJson(path, text);
  const given = config?.compilerOptions;
  if (error || !given) return text;
  const target = nearestTarget(ts, given.target);
  const compilerOptions = {
    ...given,
    target,
    module: nearestModule(ts, given.module),
    lib: Array.isArray(given.lib)
      ? given.lib.map((lib: unknown) => nearestLib(ts, lib))
      : given.lib,
  };
  const isSame = JSON.stringify(compilerOptions) === JSON.stringify(given);
  return isSame ? text : JSON.stringify({ ...config, compilerOptions }, undefined, 2);
}
