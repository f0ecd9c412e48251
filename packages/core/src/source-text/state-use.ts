// Can this function run with a proxy as `this`? No private name and no WeakMap knows a proxy.
import type { Key } from "../objects.js";
import { lookupsOfMember, secretsOf, type Certainty, type Secrets } from "./class-secrets.js";
import { isKeptAt, loneText, methodTaking } from "./expressions.js";
import { isNative } from "./functions.js";
import { isOnThis, lookupsIn, type Lookup } from "./lookups.js";
import { isPropertyName, isWordAt, keyOf, textOf, tokensOf, type Token } from "./tokens.js";
import { isOuterVariable, isOwnParameter } from "./variables.js";

export interface StateUse {
  /** Whether it looks up hidden state, of `this` or of another instance. */
  readonly isHidden: Certainty;
  /** Where it finds the other instances whose hidden state it looks up. */
  readonly peers: "none" | "arguments" | "anywhere";
  /** It uses `this` for nothing but private fields that hold data. */
  readonly isOnlyPrivate: boolean;
  /** How it hands `this` to code that is not in its text. */
  readonly passesThis: "never" | "as an argument" | "as a receiver";
  /** The key after each `super`. One that is computed is `undefined`. */
  readonly superKeys: readonly (Key | undefined)[];
}

/** Where a function was found. */
export interface Whereabouts {
  /** The classes that it may be a member of. */
  readonly types: readonly object[];
  readonly key: Key;
  readonly isStatic: boolean;
}

type NameKind = "names" | "staticNames" | "suspects" | "code";

const isKnownAs = (secrets: readonly Secrets[], kind: NameKind, name: string): boolean =>
  secrets.some((ofClass) => ofClass[kind].has(name));

/** Whether a lookup is of state that a proxy lacks. */
function judge(
  tokens: readonly Token[],
  lookup: Lookup,
  secrets: readonly Secrets[],
  { isStatic }: Pick<Whereabouts, "isStatic">,
): Certainty {
  const { form, name, object } = lookup;
  const onThis = isOnThis(tokens, lookup);
  if (isKnownAs(secrets, "names", name)) return "yes";
  if (form === "native") {
    // A static name belongs to a class, and only `this` can be the view of one.
    const isOnOuter = loneText(tokens, object) && isOuterVariable(tokens, object.start);
    return onThis || !(isOnOuter || isKnownAs(secrets, "staticNames", name)) ? "yes" : "no";
  }
  if (form === "weak map") return onThis && lookup.method !== "add" ? "yes" : "no";
  if (form === "named helper" && onThis) return "yes";
  // A static name's variable is filled outside the class, where nothing can confirm it.
  return isKnownAs(secrets, "suspects", name) || (isStatic && onThis) ? "maybe" : "no";
}

function peersOf(tokens: readonly Token[], lookups: Lookup[]): StateUse["peers"] {
  const onPeers = lookups.filter((lookup) => !isOnThis(tokens, lookup));
  if (onPeers.length === 0) return "none";
  const isOnArgument = ({ object }: Lookup): boolean =>
    loneText(tokens, object) !== undefined && isOwnParameter(tokens, object.start);
  return onPeers.every(isOnArgument) ? "arguments" : "anywhere";
}

const indexesOf = (tokens: readonly Token[], word: string): number[] =>
  tokens.flatMap((_token, at) => (isWordAt(tokens, at, word) ? at : []));

/** As an argument, or by way of a variable. Destructuring `this` hands it to nobody. */
function isPassedAt(tokens: readonly Token[], at: number): boolean {
  const [before = "", after = ""] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
  if (["(", ","].includes(before)) return [",", ")"].includes(after) && !isKeptAt(tokens, at);
  const isAssigned = before === "=" && tokens[at - 2]?.kind === "name";
  return isAssigned && ![".", "?.", "["].includes(after);
}

/** As in `original.call(this)`. In `this.run.call(this)` the function comes from the proxy itself. */
function isReceiverAt(tokens: readonly Token[], at: number): boolean {
  const isOwnMethod = tokens[at - 6]?.text === "this" && isPropertyName(tokens, at - 4);
  return ["call", "apply", "bind"].includes(methodTaking(tokens, at) ?? "") && !isOwnMethod;
}

function passingIn(fn: object, tokens: readonly Token[]): StateUse["passesThis"] {
  const passes = indexesOf(tokens, "this").filter((at) => isPassedAt(tokens, at));
  if (isNative(fn) || passes.some((at) => isReceiverAt(tokens, at))) return "as a receiver";
  return passes.length > 0 ? "as an argument" : "never";
}

function superKeyAt(tokens: readonly Token[], at: number): Key | undefined {
  if (isPropertyName(tokens, at + 2)) return keyOf(tokens[at + 2]);
  const inside = tokens.slice(at + 2, tokens[at + 1]?.partner);
  if (inside.length === 1 && inside[0]!.kind === "string") return keyOf(inside[0]);
  const isWellKnown = inside.length === 3 && inside[0]!.text === "Symbol";
  return isWellKnown ? (Reflect.get(Symbol, inside[2]!.text) as symbol | undefined) : undefined;
}

/** Behind another library's wrapper, the member that the class declared is still in its text. */
function useOfDeclared({ types, key, isStatic }: Whereabouts): Pick<StateUse, "peers"> | undefined {
  for (const type of typeof key === "string" ? types : []) {
    const tokens = tokensOf(type);
    const hidden = lookupsOfMember(type, key as string).filter(
      (lookup) => judge(tokens, lookup, [secretsOf(type)], { isStatic }) === "yes",
    );
    if (hidden.length > 0) {
      return { peers: hidden.every((lookup) => isOnThis(tokens, lookup)) ? "none" : "anywhere" };
    }
  }
  return undefined;
}

export function stateUseOf(fn: object, whereabouts: Whereabouts): StateUse {
  const tokens = tokensOf(fn);
  // Minified names mean something in their own class only.
  const homes = whereabouts.types.filter((type) => textOf(type).includes(textOf(fn)));
  const secrets = (homes.length > 0 ? homes : whereabouts.types).map(secretsOf);
  const all = lookupsIn(tokens);
  const judged = (verdict: Certainty): Lookup[] =>
    all.filter((lookup) => judge(tokens, lookup, secrets, whereabouts) === verdict);
  const [certain, doubtful] = [judged("yes"), judged("maybe")];
  const hidden = all.filter(({ name }) => [...certain, ...doubtful].some((it) => it.name === name));

  const thisIndexes = indexesOf(tokens, "this");
  const superKeys = indexesOf(tokens, "super").map((at) => superKeyAt(tokens, at));
  const passesThis = passingIn(fn, tokens);
  const mayBeWrapper = passesThis !== "never" && homes.length === 0;
  const declared = mayBeWrapper ? useOfDeclared(whereabouts) : undefined;
  if (declared && certain.length === 0) {
    return { isHidden: "yes", ...declared, isOnlyPrivate: false, passesThis, superKeys };
  }

  const peers = peersOf(tokens, hidden);
  const isData = ({ name, isCode }: Lookup): boolean =>
    !isCode && isKnownAs(secrets, "names", name) && !isKnownAs(secrets, "code", name);
  const isOnlyPrivate =
    certain.length > 0 &&
    certain.every(isData) &&
    peers !== "anywhere" &&
    superKeys.length === 0 &&
    thisIndexes.every((at) => certain.some((it) => isOnThis(tokens, it) && it.object.start === at));
  const isHidden = certain.length > 0 ? "yes" : doubtful.length > 0 ? "maybe" : "no";
  return { isHidden, peers, isOnlyPrivate, passesThis, superKeys };
}
