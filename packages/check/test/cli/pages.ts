import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "./scratch.js";

/** The code blocks of a Markdown file. `name` is the file that a comment on the first line names. */
export function blocksOf(page) {
  const markdown = readFileSync(join(packageRoot, "../..", page), "utf8");
  return [...markdown.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, text]) => ({
    language,
    text,
    name: /^ ?(?:\/\/|<!--) (\S+)/.exec(text)?.[1],
  }));
}
