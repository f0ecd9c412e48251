// Each limit is a little above the size in docs/performance.md, so that growth is noticed.
const check = (name, entry, limit, only) => ({
  name,
  path: `../../packages/${entry}`,
  import: only ?? "*",
  gzip: true,
  limit,
});

export default [
  check("asReadonly alone", "readonly/dist/index.mjs", "32.5 kB", "{ asReadonly }"),
  check("all of @constguard/readonly", "readonly/dist/index.mjs", "49.5 kB"),
  check("lazy alone", "lazy/dist/index.mjs", "5.5 kB", "{ lazy }"),
  check("asReadonly in the off build", "readonly/dist/off.mjs", "1 kB", "{ asReadonly }"),
];
