// The questions that views ask before they run a member.
import { secretsOf, type Certainty } from "./class-secrets.js";

/** Whether instances of this class have state that is in none of their properties. */
export const hiddenStateOf = (type: object): Certainty => secretsOf(type).hidesState;

/** Whether code that is handed an instance of this class may look up its hidden state. */
export const hasFriends = (type: object): boolean => secretsOf(type).hasFriends;
