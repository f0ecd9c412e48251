// The build for the `constguard-off` condition: the same exports, with no checks.
export { configure } from "@constguard/core";
export { InvariantError } from "./invariant-error.js";

export const invariant = () => (): void => {};
