import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";
import { repository } from "../support/commands.js";

export interface Block {
  language: string;
  text: string;
}

/** The code blocks of a page in `docs`, by the heading that they stand under. */
export function sectionsOf(page: string): Map<string, Block[]> {
  const markdown = readFileSync(join(repository, "docs", page), "utf8");
  const sections = new Map<string, Block[]>();
  let heading = "";
  for (const node of fromMarkdown(markdown).children) {
    if (node.type === "heading") {
      const { start, end } = node.position!;
      heading = markdown.slice(start.offset, end.offset).replace(/^#+ /, "");
    } else if (node.type === "code") {
      const block = { language: node.lang ?? "", text: node.value };
      sections.set(heading, [...(sections.get(heading) ?? []), block]);
    }
  }
  return sections;
}

/** Splits off the comment that names a block's file. */
export function fileOf({ text }: Block): { name: string; body: string } {
  const [first = "", ...rest] = text.split("\n");
  const name = /^ ?\/\/ (\S+)$/.exec(first)?.[1];
  if (!name) throw new Error(`Start this block with a comment that names its file:\n${text}`);
  return { name, body: `${rest.join("\n")}\n` };
}

/** Applies a diff that has no line numbers. A line with only "…" separates its parts. */
export function patched(source: string, diff: string): string {
  return diff.split(/^ …\n/m).reduce((text, part) => {
    const without = (sign: string): string =>
      part
        .split(/(?<=\n)/)
        .filter((line) => !line.startsWith(sign))
        .map((line) => line.slice(1))
        .join("");
    const pieces = `\n${text}`.split(`\n${without("+")}`);
    if (pieces.length !== 2) throw new Error(`This must fit in one place:\n${part}\nin:\n${text}`);
    return pieces.join(`\n${without("-")}`).slice(1);
  }, source);
}

/** Matches a line of output. "…" stands for any text, and a space for any run of spaces. */
export function patternOf(line: string): RegExp {
  const escaped = line.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  return RegExp(escaped.replace(/ *… */g, ".*").replace(/ +/g, " +"));
}
