import { allSetUps, buildsOf, lackedIn, toolchains, type Build } from "./toolchains.js";

const syntax: Record<string, string> = {
  accessors: "`accessor`",
  parameters: "parameters",
  "private-accessors": "decorated `#private`",
};

function cellFor(builds: Build[]): string {
  const [first] = builds;
  if (!first) return "not run";
  const warned = builds.filter(({ bareField }) => bareField !== "guarded");
  const where = warned.length < builds.length ? ` at ${warned.map(({ target }) => target)}` : "";
  const lacks = lackedIn(first.toolchain, first.setUp);
  const notes = [
    ...(warned.length ? [`warns${where}`] : []),
    ...lacks.map((it) => `no ${syntax[it]}`),
  ];
  return ["yes", ...notes].join(", ");
}

/** The rows that docs/compatibility.md must show for the builds that the tests make. */
export const compilerRows: string[][] = toolchains.map((toolchain) => {
  const builds = buildsOf(toolchain);
  const targets = toolchain.runtime ? ["its own"] : new Set(builds.map(({ target }) => target));
  const cells = allSetUps.map((setUp) => cellFor(builds.filter((build) => build.setUp === setUp)));
  return [toolchain.name, [...targets].join(", "), ...cells];
});
