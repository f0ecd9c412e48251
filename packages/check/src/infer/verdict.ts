import type ts from "typescript";
import { trailAt, type Trail } from "../model/finding.js";

/** The rows of the table that `infer` ends with. */
export type Status = "marked" | "markable" | "writes" | "doubt" | "unsuited";

/** Why a member is passed over: the row that it counts in, and words that follow its name. */
export const reasons = {
  "writes-this": ["writes", "changes its object"],
  "writes-argument": ["writes", "changes an argument"],
  "fills-cache": ["writes", "fills a cache"],
  "override-writes": ["writes", "has an override or implementation that writes"],

  "may-write": ["doubt", "writes to an object that may be one it was given"],
  "unknown-code": ["doubt", "hands an object to code that has no source here"],
  vouched: ["doubt", "hands an object to unknown code, by way of a const function"],
  "unknown-getter": ["doubt", "reads a property that may be a getter with no source here"],
  replaceable: ["doubt", "uses a member that other code may replace"],
  decorated: ["doubt", "has or uses another library's decorator"],
  iterated: ["doubt", "iterates over something that this may use up"],
  "mutable-tag": ["doubt", "uses a @mutable tag, which the run-time guards do not know"],
  limit: ["doubt", "is too large or too deep to follow"],
  "unknown-callee": ["doubt", "calls a function or method that its caller or object supplies"],
  closure: ["doubt", "makes a function that may write later"],
  "override-in-doubt": ["doubt", "has an override or implementation that is in doubt"],
  "no-implementation": ["doubt", "has no implementation in the project"],
  "side-effects": ["doubt", "needs a comparison, which may blame it for another object's change"],

  "no-this": ["unsuited", "does not use this"],
  placeholder: ["unsuited", "only throws, and so is there to be overridden"],
  "no-object": ["unsuited", "takes no object"],
  "unbounded-size": ["unsuited", "needs @nonmutating, which is slow on an object that can grow"],
  "changes-fields": ["unsuited", "is in a class whose fields a decorator would change"],
  "own-this": ["unsuited", "declares a type of its own for this"],
  "no-decorator-here": ["unsuited", "is where the compiler allows no decorator"],
  metadata: ["unsuited", "has a type that emitDecoratorMetadata would load at run time"],
  "erasable-syntax": ["unsuited", "cannot take a decorator under erasableSyntaxOnly"],
  "mutable-class": ["unsuited", "is in a @mutable class"],
  silenced: ["unsuited", "is silenced by a comment"],
  "file-kept": ["unsuited", "is in a file that is never changed"],
} as const satisfies Record<string, readonly [Status, string]>;

export type Reason = keyof typeof reasons;

export interface Objection {
  readonly reason: Reason;
  /** The way to the line behind it. */
  readonly trail: Trail;
  /** The caches that the member fills, when it writes nothing else. */
  readonly cacheFields?: readonly string[];
}

export type Outcome =
  | { readonly kind: "marked" }
  | { readonly kind: "decorator"; readonly decorator: "readonly" | "nonmutating" }
  /** `holders` are the nodes whose doc comments take the tag. */
  | { readonly kind: "tag"; readonly holders: readonly ts.Node[] }
  | ({ readonly kind: "passed-over" } & Objection);

/** What `infer` makes of one method, getter, signature or function. */
export interface Verdict<Member = ts.SignatureDeclaration> {
  readonly member: Member;
  /** As `Class.member`. */
  readonly name: string;
  /** Its name in the source, or else its start. */
  readonly anchor: ts.Node;
  readonly outcome: Outcome;
}

export const because = (reason: Reason, node: ts.Node): Objection => ({
  reason,
  trail: trailAt(node),
});

export const passedOver = (objection: Objection): Outcome => ({
  kind: "passed-over",
  ...objection,
});

export function statusOf(outcome: Outcome): Status {
  if (outcome.kind === "passed-over") return reasons[outcome.reason][0];
  return outcome.kind === "marked" ? "marked" : "markable";
}
