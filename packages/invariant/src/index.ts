export { configure } from "@constguard/core";
export { InvariantError, type InvariantPhase } from "./invariant-error.js";
export { invariant } from "./invariant.js";
