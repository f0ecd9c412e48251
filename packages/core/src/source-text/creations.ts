// Where does a class say `new` of the name that its own body knows it by?
import type { Span } from "./expressions.js";
import { isClass } from "./functions.js";
import { between, bodyOf } from "./spans.js";
import { isClosing, isPropertyName, isWordAt, opensHead, tokensOf, type Token } from "./tokens.js";

/** Where a new instance goes. */
export type Destination =
  /** It is the result, or an array or object literal in the result holds it. */
  | "result"
  /** A `return` statement gives it to other code, as in `return ok(new Money(1))`. */
  | "other-code"
  | "unknown";

/** The name by which a class's body reaches that very class, if it has one. */
export function innerNameOf(type: object): string | undefined {
  const name = isClass(type) ? tokensOf(type)[1] : undefined;
  return name?.kind === "name" && name.text !== "extends" ? name.text : undefined;
}

/** Whether the text has `name.`. */
export function readsPropertyOf(fn: object, name: string): boolean {
  const tokens = tokensOf(fn);
  return tokens.some((_, at) => isWordAt(tokens, at, name) && isPropertyName(tokens, at + 2));
}

/** The index of each `new name`. */
function creationsIn(tokens: readonly Token[], name: string): number[] {
  const isCreation = (at: number): boolean =>
    isWordAt(tokens, at, "new") && tokens[at + 1]?.text === name && tokens[at + 2]?.text !== ".";
  return [...tokens.keys()].filter(isCreation);
}

/** Whether the brace at this index opens the body of a function. */
function opensFunction(tokens: readonly Token[], at: number): boolean {
  if (tokens[at]!.text !== "{") return false;
  const before = tokens[at - 1]!;
  if (before.text !== ")") return before.text === "=>";
  const head = before.partner!;
  const isBlock = ["switch", "catch"].some((keyword) => isWordAt(tokens, head - 1, keyword));
  return !isBlock && !opensHead(tokens, head);
}

/** The expression from here to the end of its statement. */
function expressionFrom(tokens: readonly Token[], start: number): Span {
  const rest = between(tokens, { start, end: tokens.length });
  const end = rest.find((at) => tokens[at]!.text === ";" || isClosing(tokens[at]));
  return { start, end: end ?? tokens.length };
}

/** What the function's own `return` statements give. A minifier makes `a; return b` `return a, b`. */
function resultsOf(tokens: readonly Token[]): Span[] {
  const results: Span[] = [];
  const body = bodyOf(tokens);
  for (let at = body.start; at < body.end; at++) {
    if (opensFunction(tokens, at)) at = tokens[at]!.partner!;
    if (!isWordAt(tokens, at, "return")) continue;
    const whole = expressionFrom(tokens, at + 1);
    const lastComma = between(tokens, whole).findLast((index) => tokens[index]!.text === ",");
    results.push({ start: (lastComma ?? at) + 1, end: whole.end });
  }
  return results;
}

function opensCall(tokens: readonly Token[], at: number): boolean {
  const { kind, text } = tokens[at - 1]!;
  const isKeyword = ["return", "await"].some((keyword) => isWordAt(tokens, at - 1, keyword));
  const endsCallee = kind === "name" || kind === "private" || [")", "]", "?."].includes(text);
  return tokens[at]!.text === "(" && endsCallee && !isKeyword;
}

const ASSIGNMENTS = ["=", "??=", "||=", "&&="];

/** Reads back from a `new` to the start of the result that holds it. */
function destinationWithin(tokens: readonly Token[], result: Span, creation: number): Destination {
  let destination: Destination = "result";
  for (let at = creation - 1; at >= result.start; at--) {
    const token = tokens[at]!;
    if (ASSIGNMENTS.includes(token.text)) return "unknown";
    if (isClosing(token)) at = token.partner!;
    else if (token.text === "=>" || opensCall(tokens, at) || opensFunction(tokens, at)) {
      destination = "other-code";
    }
  }
  return destination;
}

const holds = ({ start, end }: Span, at: number): boolean => start <= at && at < end;

/** The destination of each `new name` in a method or a getter. */
export function destinationsIn(member: object, name: string): Destination[] {
  const tokens = tokensOf(member);
  const creations = creationsIn(tokens, name);
  const results = creations.length > 0 ? resultsOf(tokens) : [];
  return creations.map((creation) => {
    const result = results.find((span) => holds(span, creation));
    return result ? destinationWithin(tokens, result, creation) : "unknown";
  });
}

/** The initial value of each public static field, which a compiler may have moved into a block. */
function staticValuesOf(tokens: readonly Token[]): Span[] {
  const starts = between(tokens, bodyOf(tokens)).flatMap((at) => {
    if (!isWordAt(tokens, at, "static")) return [];
    const next = tokens[at + 1]!;
    if (next.text !== "{")
      return next.kind === "name" && tokens[at + 2]!.text === "=" ? [at + 3] : [];
    const isFieldAssignment = (index: number): boolean =>
      tokens[index]!.text === "=" &&
      tokens[index - 1]!.kind === "name" &&
      isWordAt(tokens, index - 3, "this");
    const block = between(tokens, { start: at + 2, end: next.partner! });
    return block.filter(isFieldAssignment).map((index) => index + 1);
  });
  return starts.map((start) => expressionFrom(tokens, start));
}

/** How often a class says `new name`, other than to fill a static field. */
export function countCreationsOutsideStatics(type: object, name: string): number {
  const tokens = tokensOf(type);
  const isData = (value: Span): boolean =>
    !between(tokens, value).some((at) => tokens[at]!.text === "=>" || opensFunction(tokens, at));
  const values = staticValuesOf(tokens).filter(isData);
  const isInStatic = (creation: number): boolean => values.some((value) => holds(value, creation));
  return creationsIn(tokens, name).filter((creation) => !isInStatic(creation)).length;
}
