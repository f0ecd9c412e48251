// The shapes in which code looks up what an object hides. A compiler for an older target keeps each
// private name in a variable outside the class, and passes that to a helper beside the object.
import { endOfExpression, itemsIn, loneText, makesFunction, type Span } from "./expressions.js";
import { isPropertyName, opensHead, type Token } from "./tokens.js";
import { isOuterVariable } from "./variables.js";

/** A place where code may look up hidden state. Only the class can confirm the last two forms. */
export interface Lookup {
  readonly form: "native" | "named helper" | "unnamed helper" | "weak map";
  /** The private name, or the variable that stands for it. */
  readonly name: string;
  /** The object whose state it is. */
  readonly object: Span;
  readonly at: number;
  /** The method of a weak map. */
  readonly method?: string;
  /** Whether what is looked up or stored here is a function, a getter or a setter. */
  readonly isCode: boolean;
}

const LONGEST_MINIFIED_NAME = 3;

const isHelperName = (name: string): boolean =>
  name.startsWith("_") && ["private", "brand"].some((word) => name.toLowerCase().includes(word));

/** Whether the call whose bracket opens here may be one of a compiler's helper. */
function helperFormAt(tokens: readonly Token[], opening: number): Lookup["form"] | undefined {
  const before = tokens[opening - 1];
  if (!before || opensHead(tokens, opening)) return undefined;
  // `(0, helpers.get)(…)` is how bundlers call an import. A minifier may put the helper itself there.
  const isGrouped = before.text === ")";
  const calleeAt = isGrouped ? opening - 2 : opening - 1;
  const { kind, text } = tokens[calleeAt]!;
  if (text === "}") return "unnamed helper";
  if (kind !== "name") return undefined;
  const isImported = isPropertyName(tokens, calleeAt);
  if (isImported ? tokens[calleeAt - 2]?.text === "this" : !isOuterVariable(tokens, calleeAt)) {
    return undefined;
  }
  if (isHelperName(text)) return "named helper";
  // SWC and Babel export each helper under one fixed name.
  if (isImported && ["_", "default"].includes(text)) return "unnamed helper";
  const isMinified = text.length <= LONGEST_MINIFIED_NAME && (isGrouped || !isImported);
  return isMinified ? "unnamed helper" : undefined;
}

const isLoneOuter = (tokens: readonly Token[], span: Span | undefined): boolean =>
  loneText(tokens, span) !== undefined && isOuterVariable(tokens, span!.start);

function isCalled(tokens: readonly Token[], after: number): boolean {
  const [next, second] = [tokens[after]?.text, tokens[after + 1]?.text ?? ""];
  const isMember = next === "." || next === "?.";
  return next === "(" || (isMember && ["(", "call", "apply", "bind"].includes(second));
}

function helperLookups(tokens: readonly Token[], opening: number): Lookup[] {
  const items = itemsIn(tokens, opening);
  const form = items.length > 1 && helperFormAt(tokens, opening);
  if (!form) return [];
  const [first, second, ...rest] = items as [Span, Span, ...Span[]];
  // A private getter, setter or method is passed last, as one more outer variable.
  const isCode =
    isCalled(tokens, tokens[opening]!.partner! + 1) ||
    isLoneOuter(tokens, rest.at(-1)) ||
    rest.some((value) => makesFunction(tokens, value));
  const lookUp = (object: Span, storage: Span): Lookup[] =>
    isLoneOuter(tokens, storage)
      ? [{ form, name: tokens[storage.start]!.text, object, at: opening, isCode }]
      : [];
  // Compilers differ in which of the two comes first.
  return [...lookUp(first, second), ...lookUp(second, first)];
}

/** How many arguments each method of a WeakMap or WeakSet takes. `_.get(this, path)` has too many. */
const weakMapMethods = new Map(Object.entries({ get: 1, has: 1, add: 1, set: 2 }));

function weakMapLookups(tokens: readonly Token[], opening: number): Lookup[] {
  const method = tokens[opening - 1]?.text ?? "";
  const items = itemsIn(tokens, opening);
  const mapAt = opening - 3;
  if (weakMapMethods.get(method) !== items.length || !isPropertyName(tokens, opening - 1))
    return [];
  if (!isOuterVariable(tokens, mapAt)) return [];
  const [object, value] = items as [Span, Span?];
  const isCode = value !== undefined && makesFunction(tokens, value);
  return [{ form: "weak map", name: tokens[mapAt]!.text, object, at: opening, method, isCode }];
}

/** Whether the private name at this index is, or is given, a function. */
export function isCodeAt(tokens: readonly Token[], at: number): boolean {
  if (tokens[at + 1]?.text !== "=") return isCalled(tokens, at + 1);
  return makesFunction(tokens, { start: at + 2, end: endOfExpression(tokens, at + 2) });
}

/** The object before `.#name` or after `#name in`. Where it is longer, only its length is right. */
function objectOfPrivateName(tokens: readonly Token[], at: number): Span | undefined {
  if (isPropertyName(tokens, at)) {
    return { start: isPropertyName(tokens, at - 2) ? at - 4 : at - 2, end: at - 1 };
  }
  if (tokens[at + 1]?.text !== "in") return undefined;
  const goesOn = [".", "?.", "[", "("].includes(tokens[at + 3]?.text ?? "");
  return { start: at + 2, end: goesOn ? at + 4 : at + 3 };
}

export function lookupsIn(tokens: readonly Token[]): Lookup[] {
  return tokens.flatMap(({ kind, text }, at): Lookup[] => {
    if (text === "(") return [...helperLookups(tokens, at), ...weakMapLookups(tokens, at)];
    const object = kind === "private" && objectOfPrivateName(tokens, at);
    return object ? [{ form: "native", name: text, object, at, isCode: isCodeAt(tokens, at) }] : [];
  });
}

export const isOnThis = (tokens: readonly Token[], { object }: Lookup): boolean =>
  loneText(tokens, object) === "this";
