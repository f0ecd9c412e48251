// A limit above its goal in docs/performance.md is there to stop the size from growing.
const check = (name, entry, limit, only) => ({
  name,
  path: `../../packages/${entry}`,
  import: only ?? "*",
  gzip: true,
  limit,
});

export default [
  check("asReadonly alone", "readonly/dist/index.mjs", "13 kB", "{ asReadonly }"),
  check("all of @constguard/readonly", "readonly/dist/index.mjs", "23.5 kB"),
  check("lazy alone", "lazy/dist/index.mjs", "3 kB", "{ lazy }"),
  check("asReadonly in the off build", "readonly/dist/off.mjs", "1 kB", "{ asReadonly }"),
];
