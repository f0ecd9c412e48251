// Holds a library's contracts to the real package. Each sample is run on real data, which shows
// whether it changes the data, and which objects in its result and in its callbacks' arguments are
// the data's own. The checker then gets the sample in a `@const` function, with a write to each of
// those objects. It must find just the writes that would reach the data.
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { Analysis } from "../../../../../packages/check/src/analysis/analysis.js";
import { openContext } from "../../../../../packages/check/src/contracts/book.js";
import { load, observe } from "./observe.js";
import { lineOf, programOf } from "./program.js";

const ITEMS = `const makeItem = (id: number) => ({ id, part: { id } });
type Item = ReturnType<typeof makeItem>;`;

/** Marks a sample in which the checker cannot be sure, and so leaves some write unreported. */
export const unsure = (code) => ({ code, isUnsure: true });

/** `{ "add remove": "$(list)" }` is two samples, with each name in the place of `$`. */
export const samplesOf = (table) =>
  Object.entries(table).flatMap(([names, forms]) =>
    names.split(" ").flatMap((name) =>
      [forms].flat().map((form) => ({
        name,
        code: (form.code ?? form).replaceAll("$", name),
        isUnsure: form.isUnsure ?? false,
      })),
    ),
  );

/** Adds `show(…)` for the sample's last expression, and for the parameters of its short arrows. */
function withShows(code) {
  const file = ts.createSourceFile("sample.ts", code, ts.ScriptTarget.Latest, true);
  const last = file.statements.at(-1).expression;
  const insertions = [
    [last.getStart(), "const result = "],
    [last.end, "; show(result)"],
  ];
  (function visit(node) {
    const isShort = ts.isArrowFunction(node) && !ts.isBlock(node.body);
    const names = isShort ? node.parameters.map(({ name }) => name).filter(ts.isIdentifier) : [];
    if (names.length > 0) {
      const shows = names.map(({ text }) => `show(${text}), `).join("");
      insertions.push([node.body.getStart(), `(${shows}`], [node.body.end - 0.5, ")"]);
    }
    ts.forEachChild(node, visit);
  })(file);
  return insertions
    .sort(([one], [other]) => other - one)
    .reduce(
      (text, [at, added]) => text.slice(0, Math.ceil(at)) + added + text.slice(Math.ceil(at)),
      code,
    );
}

const replaceShows = (code, replace) => {
  let site = 0;
  return withShows(code).replace(/\bshow\(([\w.]+)\)/g, (_, name) => replace(name, site++));
};

/** The sample with one write on each line, and which of the writes reach the data. */
function withWrites(code, places) {
  const reaching = [];
  let count = 0;
  const text = replaceShows(code, (name, site) => {
    const writes = [...(places.get(site) ?? [])].map(([path, isShared]) => {
      const write = `${name}${path}.touched${count++} = 1,`;
      if (isShared) reaching.push(write);
      return `\n${write}`;
    });
    return `(${writes.join("")}\n0)`;
  });
  return { text, reaching };
}

/** For each write to what is const or is a library's state, the lines that lead to it. */
function forbiddenWritesIn(text) {
  const { program, fileOf } = programOf({ "samples.ts": text });
  const file = fileOf("samples.ts");
  const linesOf = (trail) =>
    trail ? [lineOf(file, trail.node.getStart()), ...linesOf(trail.next)] : [];
  return new Analysis(openContext(ts, program))
    .findingsIn(file)
    .filter(({ kind, guard, root }) => kind === "write" && (guard || root?.kind === "held"))
    .map(({ trail }) => linesOf(trail));
}

async function verdicts({ header, data, samples, run = (sample) => sample() }) {
  const top = `${header}\n${ITEMS}\nexport const makeData = () => (${data});\n`;
  const { makeData } = await load(top);
  const names = Object.keys(makeData()).join(", ");
  const runnable = samples.map(({ code }) => {
    const body = replaceShows(code, (name, site) => `show(${site}, ${name})`);
    return `({ ${names} }, show) => { ${body} }`;
  });
  const { all } = await load(`${top}export const all = [${runnable.join(",\n")}];`);

  const lines = top.split("\n");
  const results = [];
  for (const [at, { code }] of samples.entries()) {
    const { isChanged, places } = await observe(all[at], makeData(), run).catch((cause) => {
      throw new Error(`${code} failed`, { cause });
    });
    const { text, reaching } = withWrites(code, places);
    results.push({ start: lines.length, real: [...reaching, ...(isChanged ? ["the call"] : [])] });
    const head = `export function sample${at}({ ${names} }: ReturnType<typeof makeData>)`;
    lines.push(...`/** @const */\n${head} { ${text} }`.split("\n"));
  }

  const reports = forbiddenWritesIn(lines.join("\n"));
  const writeAt = (chain) => chain.map((line) => lines[line]).find((line) => /touched/.test(line));
  return results.map(({ start, real }, at) => {
    const end = results[at + 1]?.start ?? Infinity;
    const own = reports.filter(([line]) => line >= start && line < end);
    return { real, reported: [...new Set(own.map((chain) => writeAt(chain) ?? "the call"))] };
  });
}

/**
 * Adds a test for each sample. `header` has the imports, and `data` is the source of an object
 * whose properties the samples can use. `run` calls a sample, where that takes some setting up.
 */
export function holdToPackage(options) {
  let all;
  beforeAll(async () => void (all = await verdicts(options)), 120_000);

  test.each(options.samples.map((sample, at) => [sample.code, sample, at]))(
    "%s",
    (_, { isUnsure }, at) => {
      const { real, reported } = all[at];
      const missed = real.filter((write) => !reported.includes(write));
      const wrong = reported.filter((write) => !real.includes(write));
      expect(wrong, "false reports").toEqual([]);
      if (isUnsure) expect(missed, "misses").not.toEqual([]);
      else expect(missed, "misses").toEqual([]);
    },
  );
}

/** The names in some tables of contracts that no sample calls. */
export function namesWithoutSample(samples, ...tables) {
  const isCalled = (name) =>
    samples.some((each) =>
      name.endsWith("*") ? each.name.startsWith(name.slice(0, -1)) : each.name === name,
    );
  const names = tables.flatMap(Object.keys).flatMap((key) => key.split(" "));
  return names.filter((name) => !isCalled(name));
}
