// dependency-cruiser's rules for which file may import which. Imports of types count too.

/** In each package, a folder imports only those after it in its list. */
const packages = [
  {
    source: "^packages/readonly/src",
    layers: [
      "decorators/",
      "functions/",
      "proxy/",
      "calls/",
      "snapshot/",
      "libraries/",
      "built-ins/",
      "model/",
      "types/",
    ],
    entries: ["index.ts", "off.ts"],
  },
  {
    source: "^packages/check/src",
    layers: [
      "cli/",
      "workspace/",
      "checker.ts",
      "infer/",
      "rules/",
      "edits/",
      "analysis/",
      "contracts/",
      "source/",
      "model/",
      "report.ts",
    ],
    entries: ["index.ts"],
  },
];

const anyOf = (source, names) => `${source}/(${names.join("|").replaceAll(".", "\\.")})`;

const layerRules = packages.flatMap(({ source, layers, entries }) => [
  ...layers.map((layer, at) => ({
    name: `${layer.replace(/\/|\.ts/, "")}-imports-only-lower-folders`,
    severity: "error",
    from: { path: anyOf(source, [layer]) },
    to: { path: `${source}/`, pathNot: anyOf(source, layers.slice(at)) },
  })),
  {
    // A file outside these folders would be outside the order too.
    name: "only-known-folders",
    severity: "error",
    from: { path: `${source}/`, pathNot: anyOf(source, [...layers, ...entries]) },
    to: {},
  },
]);

export default {
  forbidden: [
    { name: "no-circle", severity: "error", from: {}, to: { circular: true } },
    ...layerRules,
    {
      // An import that is not followed could hide a circle.
      name: "no-unresolved-file",
      severity: "error",
      from: {},
      to: { couldNotResolve: true, path: "^\\." },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: "(^|/)(node_modules|dist)/" },
  },
};
