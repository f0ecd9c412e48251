import { skip, type Span } from "./expressions.js";
import type { Token } from "./tokens.js";

/** The inside of the last braces, which is the body of a class or of any function but a short arrow. */
export function bodyOf(tokens: readonly Token[]): Span {
  const end = tokens.length - 1;
  return { start: (tokens[end]?.partner ?? end) + 1, end };
}

/** The index of each token in a span that no brackets within it enclose. A pair counts as its first. */
export function between(tokens: readonly Token[], { start, end }: Span): number[] {
  const indices: number[] = [];
  for (let at = start; at < end; at = skip(tokens, at)) indices.push(at);
  return indices;
}
