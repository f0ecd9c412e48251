/**
 * Every code of a `ReadonlyError`, with its problem and its fix. `%` stands for a class name.
 * The errors page of the docs has a section for each. A code is never renamed or removed.
 */
export const errorCodes = {
  readonly: ["it is read-only", "Change a copy(), or mark the field @mutable"],
  "readonly-field": [
    "the field is @readonly",
    "Set it in the constructor of a @guarded class, or use @readonly({ reassign: true })",
  ],
  changed: ["it must be left as it was", "Work on a copy(), or mark the field @mutable"],
  "private-method": [
    "% keeps #private or hidden state",
    "If the method only reads, mark it @readonly or list it in defineGuard(); else mark it @mutable",
  ],
  "hidden-state": [
    "% keeps hidden state",
    "List its readers with defineGuard(), or mark the field @mutable",
  ],
  "private-peer": [
    "it uses #private members of a view, or of an object that is no instance of %",
    "Pass that object as an argument, or read it through a getter",
  ],
  "unlisted-method": [
    "defineGuard() does not list it for %",
    "If it only reads, add it to the readers; else mark the field @mutable",
  ],
  "strict-method": [
    "% is @guarded({ strict: true })",
    "Mark the method @readonly, @nonmutating or @mutable",
  ],
  "stored-iterator": [
    "that would use up its owner's iterator",
    "Store the collection instead, or mark the field @mutable",
  ],
  "borrow-ended": ["its borrow() has ended", "Keep a copy() instead"],
  "no-owner": ["% is a @readonly class", "Change a copy()"],
  "undeclared-subclass": ["it extends a @readonly class", "Mark % @readonly or @mutable"],
  uncopyable: [
    "% keeps #private or hidden state",
    "Copy it with its own constructor, or share it by marking its class @mutable",
  ],
} as const satisfies Record<string, readonly [problem: string, fix: string]>;

/** A stable word for each kind of `ReadonlyError`. */
export type ReadonlyErrorCode = keyof typeof errorCodes;
