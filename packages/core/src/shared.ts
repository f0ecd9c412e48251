/**
 * One value per program, however many copies of the packages it loads. Other versions read these
 * slots too, so a slot's name and shape never change.
 */
/* @__NO_SIDE_EFFECTS__ */
export function shared<T>(slot: string, initial: T): T {
  const key = Symbol.for("constguard");
  const host = globalThis as { [key]?: Record<string, unknown> };
  if (!host[key]) Object.defineProperty(host, key, { value: {} });
  const slots = host[key]!;
  slots[slot] ??= initial;
  return slots[slot] as T;
}
