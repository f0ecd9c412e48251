// dependency-cruiser's rules for which file may import which. Imports of types count too.
const source = "^packages/readonly/src";

/** Each folder of the readonly package imports only those after it in this list. */
const layers = [
  "decorators",
  "functions",
  "proxy",
  "calls",
  "snapshot",
  "libraries",
  "built-ins",
  "model",
  "types",
];

const layerRules = layers.map((layer, at) => ({
  name: `${layer}-imports-only-lower-folders`,
  severity: "error",
  from: { path: `${source}/${layer}/` },
  to: { path: `${source}/`, pathNot: `${source}/(${layers.slice(at).join("|")})/` },
}));

export default {
  forbidden: [
    { name: "no-circle", severity: "error", from: {}, to: { circular: true } },
    ...layerRules,
    {
      // A file outside these folders would be outside the order too.
      name: "only-known-folders",
      severity: "error",
      from: { path: `${source}/`, pathNot: `${source}/((${layers.join("|")})/|(index|off)\\.ts$)` },
      to: {},
    },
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
