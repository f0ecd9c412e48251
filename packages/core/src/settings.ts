import { callback, checkOptions } from "./options.js";
import { shared } from "./shared.js";

/** What a guard does about a violation. */
export type Mode = "throw" | "warn" | "off";

/** A `ReadonlyError` or an `InvariantError`. Use `instanceof` to tell them apart. */
export interface Violation extends Error {
  readonly code: string;
  /** Set on a `ReadonlyError`. */
  readonly operation?: string;
  /** Set on a `ReadonlyError`. */
  readonly path?: string;
}

export interface Settings {
  /**
   * `"throw"`, the default, refuses a write. `"warn"` lets it through and reports it. `"off"`
   * hands out sources instead of views.
   */
  mode: Mode;
  /** Gets every violation in `"warn"` mode. Without it, `console.warn` gets one per place. */
  onViolation: ((error: Violation) => void) | undefined;
}

export const settings: Settings = shared("settings", { mode: "throw", onViolation: undefined });

/**
 * Changes the given settings for the whole program, and returns the previous ones.
 *
 * @example
 * ```ts
 * const previous = configure({ mode: "warn" });
 * configure(previous);
 * ```
 */
export function configure(changes: Partial<Settings>): Settings {
  const checked = checkOptions<Settings>(
    "configure()",
    {
      mode: ['"throw", "warn" or "off"', (it) => it === "throw" || it === "warn" || it === "off"],
      onViolation: callback,
    },
    changes,
  );
  const previous = { ...settings };
  Object.assign(settings, checked, { mode: checked.mode ?? previous.mode });
  return previous;
}
