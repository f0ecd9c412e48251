import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { SidebarsConfig } from "@docusaurus/plugin-content-docs";

// The index of patterns gives their order and their short names.
const index = readFileSync(join(__dirname, "../../docs/patterns/README.md"), "utf8");
const patterns = [...index.matchAll(/^\| \[(.+?)\]\(([\w-]+)\.md\)/gm)].map(([, label, name]) => ({
  type: "doc" as const,
  id: `patterns/${name}`,
  label,
}));

const sidebars: SidebarsConfig = {
  docs: [
    { type: "doc", id: "README", label: "Overview" },
    "getting-started",
    "adopting",
    {
      type: "category",
      label: "Patterns",
      link: { type: "doc", id: "patterns/README" },
      items: patterns,
    },
    {
      type: "category",
      label: "Reference",
      collapsed: false,
      items: [
        "reference/views",
        "reference/decorators",
        "reference/watched-calls",
        "reference/lazy",
        "reference/invariants",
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
        "architecture",
      ],
    },
  ],
};

export default sidebars;
