import { slug } from "github-slugger";
import { read } from "./repository";

/** The part of docs/errors.md about one error or warning. */
export interface ErrorSection {
  readonly heading: string;
  readonly route: string;
  readonly text: string;
  /** The messages that it shows, in a `text` block or in a comment of its example. */
  readonly messages: readonly string[];
}

const MESSAGE = /^```text\n([^`]*)|\/\/ (\w*Error: .*)/gm;

export const errorSections: ErrorSection[] = [
  ...read("docs/errors.md").matchAll(/^### (.*)\n((?:(?!#+ ).*\n)*)/gm),
].map(([, title = "", text = ""]) => {
  const heading = title.replaceAll("`", "");
  const messages = [...text.matchAll(MESSAGE)].map(([, quoted, stated]) => quoted ?? stated!);
  return { heading, route: `docs/errors/#${slug(heading)}`, text, messages };
});
