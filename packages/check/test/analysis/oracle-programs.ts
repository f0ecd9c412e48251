import * as guards from "@constguard/readonly";
import fc from "fast-check";
import ts from "typescript";
import { reads, settings, starts, steps, writes } from "./oracle-grammar.js";
import { surroundings } from "./oracle-surroundings.js";

/** The grammar has no null checks, but must give `any` to nothing that strict code gives a type. */
export const OPTIONS = { strictNullChecks: false, useUnknownInCatchVariables: false };

const { ORACLE_SEED, ORACLE_RUNS } = process.env;

/** Set either variable to search further. The tests then print their counts, and have no floors. */
export const isSearch = (ORACLE_SEED ?? ORACLE_RUNS) !== undefined;
export const timeout = isSearch ? 0 : undefined;

const kinds = ["item", "list"];
const fresh = { item: "makeItem()", list: "[makeItem()]" };
const typed = { item: "anItem", list: "aList" };

/** A step may stand in a function of its own, so that the checker knows it only by its summary. */
const helpers = {
  inFunction: (step, given, like) =>
    `(function (input: typeof ${like}) { ${step} return output; })(${given})`,
  inHolder: (step, given, like) =>
    `(function (from: { held: typeof ${like} }) { const input = from.held; ${step} return { held: output }; })({ held: ${given} })`,
};

/** Joins the parts of a method. Each move is a step, and the kind that it gives. */
function bodyOf(start, moves, end) {
  let [{ kind, text: expression }, statements, coins] = [start, "", 0];
  moves.forEach((move, at) => {
    const text = move.text
      .replaceAll("FRESH_VALUE", typed[kind])
      .replaceAll("FRESH", fresh[kind])
      .replaceAll("TMP", `t${at}`)
      .replaceAll("OUT", `v${at}`);
    // An `await` cannot move into a closure, and a coin must not be run twice.
    if (move.place === "named" || isAsync(expression)) {
      [statements, expression] = [`${statements}const n${at} = ${expression}; `, `n${at}`];
    }
    const filled = text.replace(/\$(?!\{)/, () => (move.place in helpers ? "input" : expression));
    const [own, result] = move.text.includes("OUT")
      ? [`${filled} `, `v${at}`]
      : ["", `(${filled})`];
    if (move.place in helpers) {
      const call = helpers[move.place](`${own}const output = ${result};`, expression, typed[kind]);
      expression = isAsync(text) ? `(await ${call.replace("(function", "(async function")})` : call;
      if (move.place === "inHolder") expression += ".held";
    } else [statements, expression] = [statements + own, result];
    kind = move.kind;
  });
  const body = `${statements}let it = ${expression}; ${end}`;
  return body.replaceAll("COIN", () => `coins[${coins++}]`);
}

const choice = fc.noBias(fc.nat());
const place = fc.noBias(fc.constantFrom("inline", "named", ...Object.keys(helpers)));
const move = fc.record({ kind: fc.constantFrom(...kinds), choice, place });
const pick = (options, at) => options[at % options.length];

/** Random methods. `readShare` in ten of them end in a read. */
export function randomBodies(seed, count, readShare) {
  const method = fc
    .tuple(move, fc.noBias(fc.array(move, { maxLength: 4 })), choice, choice, choice)
    .map(([start, choices, share, end, setting]) => {
      let { kind } = start;
      const moves = choices.map((next) => {
        // Most steps keep the kind, so most moves do too.
        const to = next.choice % 3 === 0 ? next.kind : kind;
        const text = pick(steps[kind][to], Math.floor(next.choice / 3));
        return { ...next, text, kind: (kind = to) };
      });
      const last = pick((share % 10 < readShare ? reads : writes)[kind], end);
      const first = { kind: start.kind, text: pick(starts[start.kind], start.choice) };
      return bodyOf(
        first,
        moves,
        pick(settings, setting).replace("END", () => last),
      );
    });
  return fc.sample(method, {
    seed: seed + Number(ORACLE_SEED ?? 0),
    numRuns: Number(ORACLE_RUNS ?? count),
  });
}

/** One method for each rule of the grammar, by that rule, in which nothing else is in question. */
export function singleBodies() {
  const from = {
    item: { kind: "item", text: "this.item" },
    list: { kind: "list", text: "this.items" },
  };
  const deepWrite = { item: "it.tags.pop();", list: "for (const one of it) one.tags.pop();" };
  const bodies = new Map();
  const add = (rule, body) => bodies.has(rule) || bodies.set(rule, body);
  for (const kind of kinds) {
    for (const text of starts[kind]) add(text, bodyOf({ kind, text }, [], deepWrite[kind]));
    for (const end of [...writes[kind], ...reads[kind]]) add(end, bodyOf(from[kind], [], end));
    for (const to of kinds) {
      for (const text of steps[kind][to]) {
        add(text, bodyOf(from[kind], [{ kind: to, text }], deepWrite[to]));
      }
    }
  }
  for (const text of settings)
    add(text, bodyOf(from.item, [], text.replace("END", deepWrite.item)));
  return bodies;
}

export const isAsync = (body) => /\bawait\b/.test(body);

export const HEAD = `import { copy, nonmutating, readonly } from "@constguard/readonly";${surroundings}`;

/** A class with one method on each line after `HEAD`. */
export function classOf(bodies, mark) {
  const methods = bodies.map(
    (body, at) => `${mark} ${isAsync(body) ? "async " : ""}m${at}() { ${body} }`,
  );
  return `${HEAD}${methods.join("\n")}\n}`;
}

export function load(text) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const { outputText } = ts.transpileModule(text, { compilerOptions });
  const exports = {};
  new Function("exports", "require", outputText)(exports, () => guards);
  return exports;
}

/** Calls `observe` on a new object for each way that the coins of a method can fall. */
export async function everyRun({ Subject, coins, kept, known }, body, observe) {
  const count = body.match(/coins\[/g)?.length ?? 0;
  const seen = [];
  for (let way = 0; way < 2 ** count; way++) {
    for (let at = 0; at < count; at++) coins[at] = (way & (1 << at)) !== 0;
    const subject = new Subject();
    kept.length = 0;
    known.item = subject.items[0];
    known.all = new Set([subject.item, subject.items[0]]);
    seen.push(await observe(subject));
  }
  return seen;
}

/** Each object that can be reached from `root`, with all that it holds. */
export function contentsOf(root) {
  const found = new Map([[root, []]]);
  for (const [object, contents] of found) {
    contents.push(...(object instanceof Map ? [...object] : Object.entries(object)).flat());
    for (const part of contents) {
      if (typeof part === "object" && part !== null && !found.has(part)) found.set(part, []);
    }
  }
  return found;
}

export async function isChanged(subject, name) {
  const before = contentsOf(subject);
  await subject[name]();
  return [...before].some(([object, old]) => {
    const now = contentsOf(object).get(object);
    return now.length !== old.length || now.some((part, at) => part !== old[at]);
  });
}
