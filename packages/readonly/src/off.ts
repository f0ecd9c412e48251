// The build for the `constguard-off` condition: the same exports, with no guards.
import { inertDecorator } from "@constguard/core";

export { configure } from "@constguard/core";
export { copy } from "./functions/copy.js";
export { ReadonlyError } from "./model/readonly-error.js";

const itself = <T>(value: T): T => value;

export const asReadonly = itself;
export const unwrap = itself;
export const withReadonlyArgs = itself;
export const isReadonly = (): boolean => false;
export const same = (a: unknown, b: unknown): boolean => Object.is(a, b);
export const borrow = <T, R>(value: T, use: (value: T) => R): R => use(value);
export const assertUnchanged = borrow;
export const defineGuard = (): void => {};
export const readonly = inertDecorator;
export const mutable = inertDecorator;
export const nonmutating = inertDecorator;
export const guarded = inertDecorator;
export const readonlyArgs = inertDecorator;
