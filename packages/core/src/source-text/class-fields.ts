import type { Span } from "./expressions.js";
import { isClass } from "./functions.js";
import { between, bodyOf } from "./spans.js";
import { keyOf, tokensOf, type Token } from "./tokens.js";

/** Stands for a key that the text computes, and so does not spell. */
const COMPUTED = Symbol();

type FieldKey = string | typeof COMPUTED | undefined;

/** The keys of the instance fields in a class's body, such as `tags = [];` and `[key];`. */
function declaredKeys(tokens: readonly Token[], body: Span): FieldKey[] {
  return between(tokens, body).flatMap((at) => {
    const token = tokens[at]!;
    const isComputed = token.text === "[";
    const next = tokens[(isComputed ? token.partner! : at) + 1]!;
    const startsMember = ["{", ";", "}"].includes(tokens[at - 1]!.text);
    if (!startsMember || !["=", ";", "}"].includes(next.text)) return [];
    return [isComputed ? COMPUTED : keyOf(token)];
  });
}

function constructorOf(tokens: readonly Token[], body: Span): Span {
  const name = between(tokens, body).find(
    (at) => tokens[at]!.text === "constructor" && tokens[at + 1]!.text === "(",
  );
  if (name === undefined) return { start: 0, end: 0 };
  const opening = tokens[name + 1]!.partner! + 1;
  return { start: opening + 1, end: tokens[opening]?.partner ?? opening };
}

/** The keys in calls such as `__publicField(this, "tags", [])`, which fields become before ES2022. */
function keysGivenToHelpers(tokens: readonly Token[], constructor: Span, body: Span): FieldKey[] {
  const members = tokens.slice(body.start, body.end);
  const keys: FieldKey[] = [];
  for (let at = constructor.start; at + 3 < constructor.end; at++) {
    const [opening, receiver, comma, key] = tokens.slice(at, at + 4) as [
      Token,
      Token,
      Token,
      Token,
    ];
    const isThis = receiver.text === "this" || receiver.text === "_this";
    if (opening.text !== "(" || !isThis || comma.text !== ",") continue;
    if (key.kind !== "name") keys.push(keyOf(key));
    // A computed key gets a variable of its own. That of a `#field` is used elsewhere too.
    else if (members.filter(({ text }) => text === key.text).length === 1) keys.push(COMPUTED);
  }
  return keys;
}

/** Whether the compiler defines this field on each instance, rather than assigning to it. */
export function definesField(type: object, key: string | symbol): boolean {
  const tokens = tokensOf(type);
  const body = bodyOf(tokens);
  const keys = isClass(type)
    ? [
        ...declaredKeys(tokens, body),
        ...keysGivenToHelpers(tokens, constructorOf(tokens, body), body),
      ]
    : keysGivenToHelpers(tokens, body, body);
  if (keys.includes(COMPUTED) && !isAssigned(tokens, key)) return true;
  return typeof key === "string" && keys.includes(key);
}

/** Whether the text has `.key =`. */
const isAssigned = (tokens: readonly Token[], key: string | symbol): boolean =>
  tokens.some(
    (token, at) =>
      tokens[at - 1]?.text === "." && tokens[at + 1]?.text === "=" && keyOf(token) === key,
  );
