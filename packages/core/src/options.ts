export type OptionRules<T> = {
  readonly [K in keyof T]-?: readonly [wanted: string, accepts: (value: unknown) => boolean];
};

export const flag = [
  "true or false",
  (value: unknown): boolean => typeof value === "boolean",
] as const;

export const callback = [
  "a function",
  (value: unknown): boolean => typeof value === "function",
] as const;

export function requireFunction(user: string, value: unknown): void {
  if (typeof value !== "function") throw new TypeError(`${user} needs a function.`);
}

/** Returns the options, or throws if one is unknown or of the wrong kind. */
export function checkOptions<T extends object>(
  user: string,
  rules: OptionRules<T>,
  options: unknown = {},
): Partial<T> {
  const known = Object.keys(rules).join(", ");
  const takes = known ? `takes an object with the options: ${known}.` : "takes no options.";
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    throw new TypeError(`${user} ${takes}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(`${user} has no option "${name}". It ${takes}`);
    }
    const [wanted, accepts] = rules[name as keyof T];
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`The option "${name}" of ${user} must be ${wanted}.`);
    }
  }
  return options;
}
