// This folder is the only code that reads source text. This file cuts a function's text into
// tokens, and the others answer named questions about them.

export interface Token {
  /** Keywords are names. */
  readonly kind: "name" | "private" | "punctuator" | "string" | "number" | "regexp" | "template";
  /**
   * As written, with its `#` or its quotes, so tokens of two kinds never have the same text. A
   * template is cut round the code in it, and each piece keeps its delimiters.
   */
  readonly text: string;
  /** On a bracket: the index of the one that matches it. */
  readonly partner?: number;
}

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** The tokens so far, and where the text goes on. */
interface Scan {
  readonly text: string;
  position: number;
  readonly tokens: Mutable<Token>[];
  /** The index of each bracket, and each piece of a template, that has yet to be closed. */
  readonly open: number[];
}

/** White space, a comment to the end of its line, or a comment between stars. */
const GAP = /\s+|\/\/.*|\/\*[^]*?\*\//y;
/** An optional `#`, then letters, digits, joiners and Unicode escapes, with or without braces. */
const NAME = /#?(?:[\p{ID_Continue}$\u200c\u200d]|\\u\{\w+\}|\\u)+/uy;
/** With a prefix for its base; or decimal, with a fraction, an exponent or the `n` of a bigint. */
const NUMBER = /0[box]\w+|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:e[+-]?[\d_]+)?n?/iy;
/** In double or single quotes. A backslash escapes any character, a line break too. */
const STRING = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y;
/** A slash ends it unless it is escaped or stands in a character class. The flags follow. */
const REGEXP = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\/\w*/y;
/** From a backtick or the end of a substitution, up to the next backtick or substitution. */
const TEMPLATE = /[`}](?:[^\\`$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;
/** Longest first. `?.5` is a condition and a number. Any other character stands for itself. */
const PUNCTUATOR =
  /\.{3}|\?\.(?!\d)|=>|\+\+|--|[=!]==|(?:>>>?|<<|\*\*|&&|\|\||\?\?|[-+*/%&|^<>=!])=?|[^]/y;

const KEYWORDS_BEFORE_A_VALUE =
  "await case default delete do else extends in instanceof new return throw typeof void yield".split(
    " ",
  );
const KEYWORDS_WITH_A_HEAD = ["if", "while", "for", "with"];

export const isOpening = (token: Token | undefined): boolean =>
  token?.text === "(" || token?.text === "[" || token?.text === "{";

export const isClosing = (token: Token | undefined): boolean =>
  token?.text === ")" || token?.text === "]" || token?.text === "}";

/** Whether the name at this index follows a dot, and so is neither a keyword nor a variable. */
export const isPropertyName = (tokens: readonly Token[], at: number): boolean =>
  tokens[at - 1]?.text === "." || tokens[at - 1]?.text === "?.";

/** Whether this keyword or variable stands at this index. */
export const isWordAt = (tokens: readonly Token[], at: number, word: string): boolean =>
  tokens[at]?.text === word && !isPropertyName(tokens, at);

/** Whether the bracket at this index opens the head of a statement, as in `if (`. */
export function opensHead(tokens: readonly Token[], at: number): boolean {
  const keywordAt = tokens[at - 1]?.text === "await" ? at - 2 : at - 1;
  return KEYWORDS_WITH_A_HEAD.some((keyword) => isWordAt(tokens, keywordAt, keyword));
}

/** Whether a value may start here. If so a slash starts a regular expression, and else it divides. */
function expectsValue({ tokens, open }: Scan): boolean {
  const at = tokens.length - 1;
  const last = tokens[at];
  if (!last) return true;
  if (last.kind === "template") return last.text.endsWith("${");
  if (last.kind === "name") {
    if (isPropertyName(tokens, at)) return false;
    // Minifiers also use `of` as the name of a variable.
    const isAfterTarget = tokens[at - 1]?.kind === "name" || isClosing(tokens[at - 1]);
    if (last.text === "of") return isAfterTarget && opensHead(tokens, open.at(-1) ?? 0);
    return KEYWORDS_BEFORE_A_VALUE.includes(last.text);
  }
  if (last.text === ")") return opensHead(tokens, last.partner ?? 0);
  // A `}` is taken for the end of a block, since to divide an object or a function gives NaN.
  return last.kind === "punctuator" && !["]", "++", "--"].includes(last.text);
}

/** @mutates pattern */
function match({ text, position }: Scan, pattern: RegExp): string | undefined {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0];
}

/** @mutates pattern */
function tokenOf(scan: Scan, kind: Token["kind"], pattern: RegExp): Token | undefined {
  const text = match(scan, pattern);
  return text === undefined ? undefined : { kind, text };
}

/** The literal or name that starts here, if one does. */
function nextWord(scan: Scan): Token | undefined {
  const first = scan.text[scan.position];
  if (first === '"' || first === "'") return tokenOf(scan, "string", STRING);
  if (first === "/") return expectsValue(scan) ? tokenOf(scan, "regexp", REGEXP) : undefined;
  if (first === "#") return tokenOf(scan, "private", NAME);
  const endsSubstitution = first === "}" && scan.tokens[scan.open.at(-1)!]?.kind === "template";
  if (first === "`" || endsSubstitution) return tokenOf(scan, "template", TEMPLATE);
  return tokenOf(scan, "number", NUMBER) ?? tokenOf(scan, "name", NAME);
}

/** @mutates tokens, open, token */
function add({ tokens, open }: Scan, token: Token): void {
  const at = tokens.length;
  tokens.push(token);
  if (token.kind === "template") {
    if (token.text.startsWith("}")) open.pop();
    if (token.text.endsWith("${")) open.push(at);
  } else if (isOpening(token)) {
    open.push(at);
  } else if (isClosing(token) && open.length > 0) {
    const opening = open.pop()!;
    tokens[opening]!.partner = at;
    tokens[at]!.partner = opening;
  }
}

/** The tokens of valid JavaScript, without its comments. */
export function tokenise(text: string): readonly Token[] {
  const scan: Scan = { text, position: 0, tokens: [], open: [] };
  while (scan.position < text.length) {
    const gap = match(scan, GAP);
    if (gap) {
      scan.position += gap.length;
      continue;
    }
    const token = nextWord(scan) ?? tokenOf(scan, "punctuator", PUNCTUATOR)!;
    add(scan, token as Mutable<Token>);
    scan.position += token.text.length;
  }
  return scan.tokens;
}

export const textOf = (fn: object): string => Function.prototype.toString.call(fn);

const known = new WeakMap<object, readonly Token[]>();

/** The tokens of a function or a class. */
export function tokensOf(fn: object): readonly Token[] {
  let tokens = known.get(fn);
  if (!tokens) {
    tokens = tokenise(textOf(fn));
    known.set(fn, tokens);
  }
  return tokens;
}

/** A backslash, then a code point in braces, four or two hexadecimal digits, or any character. */
const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|([^]))/g;
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v" };

function unescape(
  _escape: string,
  braced?: string,
  four?: string,
  two?: string,
  other = "",
): string {
  const digits = braced ?? four ?? two;
  return digits ? String.fromCodePoint(parseInt(digits, 16)) : (CONTROLS[other] ?? other);
}

/** The key that a name or a string spells. Compilers escape what is not ASCII, in both. */
export function keyOf(token: Token | undefined): string | undefined {
  if (!token) return undefined;
  const { kind, text } = token;
  const isWholeTemplate = kind === "template" && text.startsWith("`") && text.endsWith("`");
  if (kind === "string" || isWholeTemplate) return text.slice(1, -1).replace(ESCAPE, unescape);
  if (kind === "name" || kind === "private") return text.replace(ESCAPE, unescape);
  return kind === "number" ? String(Number(text)) : undefined;
}
