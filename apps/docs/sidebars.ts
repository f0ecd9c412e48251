import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { SidebarsConfig } from "@docusaurus/plugin-content-docs";

const docs = join(__dirname, "../../docs");

const pages = readdirSync(docs, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".md"))
  .map((path) => path.slice(0, -".md".length).replaceAll("\\", "/"))
  .sort();

const existing = (...ids: string[]): string[] => ids.filter((id) => pages.includes(id));

/** The pages of a folder, but for its index: those in `first`, and then the rest by name. */
function folder(name: string, first: readonly string[]): string[] {
  const all = pages.filter((id) => id.startsWith(`${name}/`) && id !== `${name}/README`);
  return [...new Set([...existing(...first.map((page) => `${name}/${page}`)), ...all])];
}

// The index of patterns gives their order and their short names.
const index = readFileSync(join(docs, "patterns/README.md"), "utf8");
const patterns = [...index.matchAll(/^\| \[(.+?)\]\(([\w-]+)\.md\)/gm)].map(([, label, name]) => ({
  type: "doc" as const,
  id: `patterns/${name}`,
  label,
}));

// The rules are in the order of their index too.
const ruleIndex = readFileSync(join(docs, "rules/README.md"), "utf8");
const rules = folder(
  "rules",
  [...ruleIndex.matchAll(/^\| \[([\w-]+)\]/gm)].map(([, name]) => name!),
);

const sidebars: SidebarsConfig = {
  docs: [
    { type: "doc", id: "README", label: "Overview" },
    "getting-started",
    "choosing",
    "pitfalls",
    {
      type: "category",
      label: "Guides",
      collapsed: false,
      items: [...folder("guides", ["vite-react", "nestjs"]), "adopting", "libraries"],
    },
    {
      type: "category",
      label: "Patterns",
      link: { type: "doc", id: "patterns/README" },
      items: patterns,
    },
    {
      type: "category",
      label: "Checker rules",
      link: { type: "doc", id: "rules/README" },
      items: rules,
    },
    {
      type: "category",
      label: "Reference",
      collapsed: false,
      items: [
        ...folder("reference", [
          "command",
          "tags",
          "infer",
          "linters",
          "ci",
          "checker-libraries",
          "decorators",
          "views",
          "comparison",
          "watched-calls",
          "lazy",
          "invariants",
        ]),
        "errors",
        { type: "link", label: "API", href: "/api/" },
      ],
    },
    {
      type: "category",
      label: "Background",
      collapsed: false,
      items: [
        "guarantees",
        "performance",
        "compatibility",
        "comparison",
        "from-cpp",
        "analysis",
        "architecture",
      ],
    },
  ],
};

export default sidebars;
