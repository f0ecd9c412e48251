import { textOf } from "./tokens.js";

/** A function's source without comments, regular expressions and the text of strings. */
export function codeOf(fn: object): string {
  const text = textOf(fn);
  // In order: comments, a string, a regular expression where a value may start, and brackets.
  const token =
    /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\[^]|(?!\1)[^\\])*\1|\/(?<=(?:[(,=:[!&|?{;>]|return)\s*\/)(?:\\.|\[(?:\\.|[^\\\]])*]|[^\\[/\n])+\/|[`{}]/g;
  const templateText = /(?:\\[^]|[^\\`$]|\$(?!{))*(`|\${)/y;
  const inTemplate: boolean[] = [];
  let code = "";
  let at = 0;
  for (let match; (match = token.exec(text));) {
    const [found] = match;
    code += text.slice(at, match.index);
    at = templateText.lastIndex = token.lastIndex;
    if (found === "`" || (found === "}" && inTemplate.pop())) {
      const piece = templateText.exec(text);
      if (piece?.[1] === "${") inTemplate.push(true);
      if (piece) at = token.lastIndex = templateText.lastIndex;
      code += " ";
    } else {
      if (found === "{") inTemplate.push(false);
      code += found[1] ? " " : found;
    }
  }
  return code + text.slice(at);
}
