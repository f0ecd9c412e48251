export { configure, type Mode, type Settings, type Violation } from "@constguard/core";
export {
  asReadonly,
  isReadonly,
  same,
  unwrap,
  withReadonlyArgs,
  type ViewOptions,
} from "./as-readonly.js";
export { borrow } from "./borrow.js";
export { copy } from "./copy.js";
export { guarded, type GuardedOptions } from "./decorators/guarded.js";
export { mutable } from "./decorators/mutable.js";
export { readonlyArgs } from "./decorators/readonly-args.js";
export { readonly, type ReadonlyFieldOptions } from "./decorators/readonly.js";
export type { DeepReadonly, DeepWritable, Mutable, ShallowReadonly } from "./deep-readonly.js";
export { defineGuard, type GuardOptions } from "./define-guard.js";
export type { ReadonlyErrorCode } from "./error-codes.js";
export { ReadonlyError } from "./readonly-error.js";
