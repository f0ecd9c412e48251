import type ts from "typescript";

/** The `typescript` module. The caller passes it in, so that the project's own version is used. */
export type TypeScript = typeof ts;

export type RuleName =
  | "no-write"
  | "no-view-identity"
  | "no-view-to-native"
  | "decorator-order"
  | "effective-decorator"
  | "valid-tag"
  | "no-readonly-bypass"
  | "no-state-write"
  | "no-constant-write"
  | "no-query-write"
  | "no-shallow-copy-write"
  | "no-mistaken-copy"
  | "no-argument-write"
  | "prefer-const-method";

/** Replaces the text from `start` up to `end`, both offsets in the source file's text. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Edits to the file that a report is about, to be applied together. */
export interface Fix {
  readonly description: string;
  readonly edits: readonly TextEdit[];
}

/** A message about a stretch of one file. */
export interface Located {
  readonly fileName: string;
  readonly start: number;
  readonly end: number;
  readonly message: string;
}

export interface Report extends Located {
  readonly rule: RuleName;
  /** For a fault inside a helper, each step from the reported call down to it. */
  readonly chain: readonly Located[];
  /** A change that is safe to apply unseen. */
  readonly fix?: Fix;
  /** Changes that someone has to choose between. */
  readonly suggestions: readonly Fix[];
}

/** An unmarked method or getter that could be const. */
export interface Inference {
  readonly member: ts.MethodDeclaration | ts.GetAccessorDeclaration;
  /** As `Class.member`. */
  readonly name: string;
  /** The decorator to add, or `undefined` if `cacheFields` would need `@mutable` first. */
  readonly decorator: "readonly" | "nonmutating" | undefined;
  /** The caches that the member fills, when it writes nothing else. */
  readonly cacheFields: readonly string[];
}
