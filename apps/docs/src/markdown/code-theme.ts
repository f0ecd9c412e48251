import type { PrismTheme } from "prism-react-renderer";

const tokens = {
  keyword: ["keyword", "macro"],
  string: ["string", "regex", "char", "inserted"],
  literal: ["number", "boolean", "decorator", "at"],
  type: ["class-name", "builtin", "property"],
  function: ["function"],
  comment: ["comment"],
  deleted: ["deleted"],
};

/** Gives static code blocks the editor's colours, in light and dark alike. */
export const codeTheme: PrismTheme = {
  plain: { color: "var(--ifm-font-color-base)", backgroundColor: "var(--code-background)" },
  styles: Object.entries(tokens).map(([role, types]) => ({
    types,
    style: { color: `var(--code-${role})` },
  })),
};
