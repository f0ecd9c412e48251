export { LazyCycleError } from "./cycle-error.js";
export { deferred } from "./deferred.js";
export type { Lazy } from "./lazy-value.js";
export { lazy, type LazyOptions } from "./lazy.js";
export { memoize, type MemoizeOptions } from "./memoize.js";
export { isInitialized, reset } from "./reset.js";
