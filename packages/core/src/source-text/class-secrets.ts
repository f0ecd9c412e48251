// What does a class hide? Its private names, and the variables in which a compiler keeps them.
import { skip, type Span } from "./expressions.js";
import { isCodeAt, isOnThis, lookupsIn, type Lookup } from "./lookups.js";
import { between, bodyOf } from "./spans.js";
import { isPropertyName, keyOf, tokensOf, type Token } from "./tokens.js";

export type Certainty = "no" | "maybe" | "yes";

export interface Secrets {
  /** The private names of instances, and the variables that the constructor enters `this` in. */
  readonly names: ReadonlySet<string>;
  readonly staticNames: ReadonlySet<string>;
  /** Variables that are used like those, where a minifier has left no clear entry of `this`. */
  readonly suspects: ReadonlySet<string>;
  /** The names that stand for code, which can go on to touch anything. */
  readonly code: ReadonlySet<string>;
  readonly hidesState: Certainty;
  /** Whether code that is handed an instance may look up its hidden state. */
  readonly hasFriends: boolean;
}

interface Method extends Span {
  readonly key: string | undefined;
}

/** The index of each token that stands in the class's body itself, and not in a bracket there. */
const topLevelOf = (tokens: readonly Token[]): number[] =>
  tokens[0]?.text === "class" ? between(tokens, bodyOf(tokens)) : [];

/** The methods, getters and setters, each from its parameters to the end of its body. */
function methodsIn(tokens: readonly Token[]): Method[] {
  return topLevelOf(tokens)
    .filter((at) => tokens[at]!.text === "(" && tokens[skip(tokens, at)]?.text === "{")
    .map((at) => ({ key: keyOf(tokens[at - 1]), start: at, end: skip(tokens, skip(tokens, at)) }))
    .filter(({ key }) => key !== "constructor");
}

const staticBlocksIn = (tokens: readonly Token[]): Span[] =>
  topLevelOf(tokens)
    .filter((at) => tokens[at]!.text === "{" && tokens[at - 1]!.text === "static")
    .map((at) => ({ start: at, end: skip(tokens, at) }));

function isStaticAt(tokens: readonly Token[], name: number): boolean {
  let at = name - 1;
  while (["get", "set", "async", "accessor", "*"].includes(tokens[at]?.text ?? "")) at--;
  return tokens[at]?.text === "static";
}

function study(tokens: readonly Token[]): Secrets {
  const elsewhere = [...methodsIn(tokens), ...staticBlocksIn(tokens)];
  const isInConstructor = (at: number): boolean =>
    !elsewhere.some(({ start, end }) => start <= at && at < end);
  const textAt = (at: number): string => tokens[at]!.text;
  const namesOf = (lookups: Lookup[]): string[] => lookups.map(({ name }) => name);

  const declared = topLevelOf(tokens).filter(
    (at) => tokens[at]!.kind === "private" && !isPropertyName(tokens, at),
  );
  const privateNames = declared.filter((at) => !isStaticAt(tokens, at)).map(textAt);
  const lookups = lookupsIn(tokens);
  const onThis = lookups.filter((lookup) => lookup.form !== "native" && isOnThis(tokens, lookup));
  const storages = namesOf(onThis.filter(({ at }) => isInConstructor(at)));
  const suspects = namesOf(onThis.filter(({ form }) => form !== "weak map")).filter((name) =>
    tokens.some(
      ({ text }, at) => text === name && !isPropertyName(tokens, at) && isInConstructor(at),
    ),
  );
  // A constructor that only enters `this` somewhere may be adding it to a list of instances.
  const isReadBack = (name: string): boolean => lookups.filter((it) => it.name === name).length > 1;
  const isCertain = privateNames.length > 0 || storages.some(isReadBack);
  const names = new Set([...privateNames, ...storages]);
  // A WeakMap that the user wrote is in reach of the whole module.
  const isOpen = (lookup: Lookup): boolean => !isOnThis(tokens, lookup) || lookup.method === "get";
  const isWrittenOnly = ({ form, method, name }: Lookup): boolean =>
    form === "weak map" && method === "set" && !isReadBack(name);
  return {
    names,
    hasFriends: lookups.some((it) => names.has(it.name) && (isOpen(it) || isWrittenOnly(it))),
    staticNames: new Set(declared.filter((at) => isStaticAt(tokens, at)).map(textAt)),
    suspects: new Set(suspects),
    code: new Set([
      ...declared.filter((at) => isCodeAt(tokens, at)).map(textAt),
      ...namesOf(lookups.filter(({ isCode }) => isCode)),
    ]),
    hidesState: isCertain ? "yes" : storages.length + suspects.length > 0 ? "maybe" : "no",
  };
}

const known = new WeakMap<object, Secrets>();

export function secretsOf(type: object): Secrets {
  let secrets = known.get(type);
  if (!secrets) {
    secrets = study(tokensOf(type));
    known.set(type, secrets);
  }
  return secrets;
}

/** The lookups in the members that a class declares under this key. */
export function lookupsOfMember(type: object, key: string): Lookup[] {
  const tokens = tokensOf(type);
  const members = methodsIn(tokens).filter((method) => method.key === key);
  if (members.length === 0) return [];
  return lookupsIn(tokens).filter(({ at }) => members.some((it) => it.start <= at && at < it.end));
}
