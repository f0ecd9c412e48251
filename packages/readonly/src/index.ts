export { configure, type Mode, type Settings, type Violation } from "@constguard/core";
export {
  asReadonly,
  isReadonly,
  same,
  unwrap,
  withReadonlyArgs,
  type ViewOptions,
} from "./functions/as-readonly.js";
export { assertUnchanged } from "./functions/assert-unchanged.js";
export { borrow } from "./functions/borrow.js";
export { copy } from "./functions/copy.js";
export { guarded, type GuardedOptions } from "./decorators/guarded.js";
export { mutable } from "./decorators/mutable.js";
export { nonmutating, type NonmutatingOptions } from "./decorators/nonmutating.js";
export { readonlyArgs } from "./decorators/readonly-args.js";
export { readonly, type ReadonlyFieldOptions } from "./decorators/readonly.js";
export type {
  DeepReadonly,
  DeepWritable,
  Mutable,
  ShallowReadonly,
} from "./types/deep-readonly.js";
export { defineGuard, type GuardOptions } from "./functions/define-guard.js";
export type { ReadonlyErrorCode } from "./model/error-codes.js";
export { ReadonlyError } from "./model/readonly-error.js";
