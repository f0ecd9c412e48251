/**
 * Whether a constructor of one of these names is on the call stack. Nothing else can tell when the
 * constructor of an undecorated subclass ends.
 */
export function isConstructorOnStack(names: readonly string[]): boolean {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  if (limit !== undefined) Reflect.set(Error, "stackTraceLimit", 200);
  const frames = String(new Error().stack).split("\n");
  if (limit !== undefined) Reflect.set(Error, "stackTraceLimit", limit);
  return frames.some((frame) => {
    // V8 and Bun write "at new Name (…)". Firefox and Safari write "Name@…".
    const [, v8, other] = /^\s*at new (\S+)|^([^\s@]+)@/.exec(frame) ?? [];
    // A compiler may rename a class, as in `_Name` or `Name2`.
    const found = (v8 ?? other)?.replace(/^_+|[\d$_]+$/g, "");
    const isNameless = v8 === "<anonymous>" && names.includes("");
    return isNameless || names.some((name) => name.replace(/^_+|[\d$_]+$/g, "") === found);
  });
}
