export { replaceDeep } from "./containers.js";
export { onConstructed } from "./construction.js";
export {
  declaredPrototype,
  isClassUnderConstruction,
  type Construction,
} from "./decorated-classes.js";
export {
  bareOrCalled,
  decorator,
  inertDecorator,
  isDecoratorCall,
  misplaced,
} from "./dialects/decorator.js";
export { interceptField } from "./dialects/intercept-field.js";
export { wrapFromParameter } from "./dialects/legacy-parameter.js";
export type { Accessor, Member } from "./dialects/member.js";
export { holdersOf } from "./dialects/standard.js";
export type * from "./dialects/placements.js";
export * from "./loans.js";
export * from "./mirror.js";
export * from "./objects.js";
export { callback, checkOptions, flag, requireFunction } from "./options.js";
export { followPromise, isBuiltPromise } from "./promises.js";
export { addRule } from "./rule-store.js";
export * from "./rules.js";
export { configure, settings, type Mode, type Settings, type Violation } from "./settings.js";
export { shared } from "./shared.js";
export {
  isClass,
  isNative,
  isOwnArrowOf,
  isSelfContained,
  mentionsName,
  nativeNameOf,
  quote,
} from "./source-text/functions.js";
export { isBarePair } from "./source-text/bare-accessors.js";
export { onlyKeepsParameter } from "./source-text/callbacks.js";
export type { Certainty } from "./source-text/class-secrets.js";
export * from "./source-text/hidden-state.js";
export { stateUseOf, type StateUse } from "./source-text/state-use.js";
export * from "./view-registry.js";
export { blame, brandError, report } from "./violations.js";
export {
  behindCache,
  innermost,
  isAsync,
  isGenerator,
  isViewAware,
  markViewAware,
  wrapping,
} from "./wrappers.js";
