// A method starts from some data, passes it through a few steps, and ends by writing to it or by
// reading it. The data is an `item` or a `list` of items, and each step may or may not copy it.
//
// In a step, `$` is what comes in. A step that mentions `OUT` is made of statements, and leaves its
// result in that variable. Each `COIN` is a condition of its own, and is run both ways.

export const starts = {
  item: [
    "this.item",
    "this['item']",
    "this?.item",
    "this.items[0]",
    "this.byId.get(1)",
    "this.first",
    "super.inherited()",
    "makeItem()",
    "({ count: 1, tags: ['old'] })",
  ],
  list: [
    "this.items",
    "this.all()",
    "this.nested.items",
    "[makeItem()]",
    "[...this.byId.values()]",
  ],
};

/** Steps that work on either kind, and give the same kind. `FRESH` is a new value of that kind. */
const anyKind = [
  // Operators
  "same($)",
  "($ as typeof FRESH_VALUE)",
  "(<typeof FRESH_VALUE>$)",
  "($ satisfies object)",
  "$!",
  "(COIN ? $ : FRESH)",
  "($ ?? FRESH)",
  "($ || FRESH)",
  "(COIN && $ || FRESH)",
  "(void 0, $)",
  "(same($), FRESH)",
  "(same<typeof FRESH_VALUE>)($)",
  "same?.($)",
  "tagged`a${$}b`",
  "copy($)",
  "twin($)",
  // Objects, classes and tuples
  "({ held: $ }).held",
  "({ held: $, own: FRESH }).own",
  "({ ['held']: $ })[`held`]",
  "({ ...{ held: $ } }).held",
  "({ held: FRESH, ...{ held: $ } }).held",
  "({ ...{ held: $ }, ...{ held: FRESH } }).held",
  "({ ...{ held: $ }, held: FRESH }).held",
  "Object.assign({ held: $ }, { held: FRESH }).held",
  "({ held: $, get out() { return this.held; } }).out",
  "({ held: $, out() { return this.held; } }).out()",
  "({ ...{ held: $, get out() { return this.held; } } }).out",
  "new Box($).open()",
  "new Crate($).open()",
  "new (class { constructor(public held: typeof FRESH_VALUE) {} })($).held",
  "new Box($).refill(FRESH).open()",
  "new Box(FRESH).refill($).open()",
  "new Copier($).open()",
  "([FRESH, $] as const)[1] as typeof FRESH_VALUE",
  "pair($, FRESH)[1]",
  "pair($, FRESH)[0]",
  "new Map([['a', $]]).get('a')",
  "new WeakRef($).deref()",
  "Reflect.get({ held: $ }, 'held')",
  // Functions
  "(() => $)()",
  "(function (given) { return given; })($)",
  "((given = FRESH) => given)($)",
  "((given = $) => given)()",
  "const TMP = $; const OUT = ((given = TMP) => given)(FRESH);",
  "const TMP = $; const OUT = ((given?: typeof TMP) => given ?? TMP)(FRESH);",
  "const TMP = $; const OUT = ((given?: typeof TMP) => given || TMP)(FRESH);",
  "const TMP = $; const OUT = ((given?: typeof TMP) => given ?? TMP)();",
  "((one) => (other: typeof one) => other)($)(FRESH)",
  "((one) => (other: typeof one) => one)($)(FRESH)",
  "compose(same<typeof FRESH_VALUE>, twin)($)",
  "compose(same<typeof FRESH_VALUE>, same)($)",
  "((...rest) => rest[1])($, FRESH)",
  "second(...pair($, FRESH))",
  "second(...pair(FRESH, $))",
  "second.call(null, FRESH, $) as typeof FRESH_VALUE",
  "second.call(null, $, FRESH) as typeof FRESH_VALUE",
  "second.apply(null, [FRESH, $]) as typeof FRESH_VALUE",
  "second.apply(null, [$, FRESH]) as typeof FRESH_VALUE",
  "second.bind(null, FRESH)($) as typeof FRESH_VALUE",
  "second.bind(null, $)(FRESH) as typeof FRESH_VALUE",
  "second.bind(null, FRESH, $)() as typeof FRESH_VALUE",
  "Reflect.apply(second, null, [$, FRESH]) as typeof FRESH_VALUE",
  "apply($, (it) => it)",
  "apply($, same)",
  "recurse($, 2)",
  "(function* (given) { yield given; })($).next().value as typeof FRESH_VALUE",
  "[...(function* (given) { yield FRESH; return given; })($)][0]",
  // Promises
  "(await $)",
  "(await Promise.resolve($))",
  "(await Promise.resolve($).then(same))",
  "(await Promise.resolve($).then(() => FRESH))",
  "(await Promise.resolve($).finally(() => FRESH))",
  "(await Promise.all([FRESH, $]))[1]",
  "(await Promise.all([later(FRESH), $]))[0]",
  "((await Promise.allSettled([FRESH, $]))[0] as PromiseFulfilledResult<typeof FRESH_VALUE>).value",
  "(await Promise.reject($).catch(() => FRESH))",
  "(await Promise.race([$]))",
  "(await new Promise<typeof FRESH_VALUE>((resolve) => resolve(same($))))",
  "(await later($))",
  // Assignments, and the order of evaluation
  "let OUT = $; OUT = FRESH;",
  "let OUT = FRESH; OUT = $;",
  "var OUT = FRESH; var OUT = $;",
  "let OUT: typeof FRESH_VALUE; OUT ??= $;",
  "let OUT = FRESH; OUT &&= $;",
  "let OUT: typeof FRESH_VALUE; OUT ||= $;",
  "let OUT = $, TMP = FRESH; [OUT, TMP] = [TMP, OUT];",
  "let OUT = FRESH; ({ held: OUT } = { held: $ });",
  "let TMP = $; const OUT = pair(TMP, (TMP = FRESH))[0];",
  "let TMP = $; const OUT = second((TMP = FRESH), TMP);",
  "let TMP = { held: FRESH }; const OUT_FIRST = TMP; TMP.held = ((TMP = { held: FRESH }), $); const OUT = OUT_FIRST.held;",
  "const TMP = { held: $ }; TMP.held = FRESH; const OUT = TMP.held;",
  "const TMP = { held: FRESH }; put(TMP, $); const OUT = TMP.held;",
  "const TMP = { held: $ }; put(TMP, FRESH); const OUT = TMP.held;",
  "const TMP = { held: FRESH, set input(given) { this.held = given; } }; TMP.input = $; const OUT = TMP.held;",
  "const TMP = { held: $, own: FRESH }; swap(TMP); const OUT = TMP.held;",
  "const TMP = { held: FRESH, own: $ }; swap(TMP); const OUT = TMP.held;",
  "const TMP = { held: $ }; const OUT_ALIAS = TMP; OUT_ALIAS.held = FRESH; const OUT = TMP.held;",
  "const TMP = { held: $ }; delete TMP.held; const OUT = (TMP.held ??= FRESH);",
  "const TMP = { a: { held: $ } }; TMP.a.held = FRESH; const OUT = TMP.a.held;",
  "const TMP = { held: $ }; const OUT = { ...TMP }.held; TMP.held = FRESH;",
  "const TMP = { held: FRESH }; const OUT_COPY = { ...TMP }; TMP.held = $; const OUT = OUT_COPY.held;",
  "const TMP = $; let OUT = TMP; if (OUT === TMP) OUT = twin(OUT);",
  "const TMP = $; let OUT = TMP; if (COIN) OUT = FRESH; OUT = OUT !== TMP ? OUT : FRESH;",
  // Collections
  "const TMP = new Map([['a', $]]); TMP.set('a', FRESH); const OUT = TMP.get('a');",
  "const TMP = [$]; let OUT = TMP.at(0); const OUT_OLD = OUT; let OUT_NEXT = OUT_OLD; if (OUT_NEXT === OUT_OLD) OUT_NEXT = FRESH; OUT = OUT_NEXT;",
  "const TMP = new Map([['a', { held: $ }]]); TMP.set('a', { held: FRESH }); const OUT = TMP.get('a').held;",
  "const TMP = new Map([['a', $], ['b', FRESH]]); const OUT = TMP.get('b');",
  "const TMP = new Map([[$, FRESH]]); const [OUT] = TMP.values();",
  "const TMP = new Set([$]); TMP.clear(); TMP.add(FRESH); let OUT = FRESH; for (OUT of TMP);",
  "const TMP = [$]; TMP.length = 0; TMP.push(FRESH); let OUT = FRESH; for (OUT of TMP);",
  "const TMP = [$]; TMP.fill(FRESH); let OUT = FRESH; for (OUT of TMP);",
  "const TMP = [$]; TMP[0] = FRESH; let OUT = FRESH; for (OUT of TMP);",
  "const TMP = [$]; TMP.pop(); TMP.push(FRESH); const OUT = TMP[0];",
  "const TMP = [$]; TMP.splice(0, 1, FRESH); const OUT = TMP[0];",
  "const TMP = [$]; TMP.unshift(FRESH); const OUT = TMP[0];",
  "const TMP = [$, FRESH]; TMP.shift(); const OUT = TMP[0];",
  "[$, FRESH].reverse()[0]",
  "[$, FRESH].slice(1)[0]",
  "[$, FRESH].at(-1)",
  "[$].with(0, FRESH)[0]",
  // Patterns
  "const { held: OUT } = { held: $ };",
  "const { held: OUT = $ } = {} as { held?: typeof FRESH_VALUE };",
  "const { own: _OUT, ...TMP } = { own: FRESH, held: $ }; const OUT = TMP.held;",
  "const [, OUT] = [$, FRESH];",
  "const [[, OUT]] = [pair($, FRESH)].map(same);",
  "let OUT = FRESH; for ([OUT] of [pair(FRESH, $)]);",
  "const [, ...TMP] = [FRESH, $]; const OUT = TMP[0];",
  "const { a: [{ b: OUT }] } = { a: [{ b: $ }] };",
  // Statements
  "let OUT = $; if (COIN) OUT = FRESH;",
  "let OUT = $; if (COIN) OUT = FRESH; else { OUT = FRESH; }",
  "let OUT = $; { const OUT = FRESH; same(OUT); };",
  "let OUT = FRESH; switch (+COIN) { case 1: OUT = $; break; default: }",
  "let OUT = $; switch (+COIN) { case 0: case 1: default: OUT = FRESH; }",
  "let OUT = FRESH; switch (+COIN) { case 1: OUT = $; default: OUT = FRESH; }",
  "let OUT = FRESH, TMP = FRESH; for (let n = 0; n < 2; n++) { OUT = TMP; TMP = $; }",
  "let OUT = $; while (true) { OUT = FRESH; break; }",
  "let OUT = $; do { if (COIN) continue; OUT = FRESH; } while (false);",
  "let OUT = $; do OUT = FRESH; while (false);",
  "let OUT = FRESH; TMP: { OUT = $; if (COIN) break TMP; OUT = FRESH; }",
  "let OUT = FRESH; for (const one of [$]) OUT = one;",
  "let OUT = FRESH; for await (const one of [$]) OUT = one;",
  "let OUT = FRESH; const TMP = { held: $ }; for (const key in TMP) OUT = TMP[key];",
  "let OUT = $; try { failIf(COIN); OUT = FRESH; } catch {}",
  "let OUT = $; try { failIf(COIN); OUT = FRESH; } catch { OUT = FRESH; }",
  "let OUT = FRESH; try { OUT = $; } finally { OUT = FRESH; }",
  "let OUT = FRESH; try { throw $; } catch (thrown) { OUT = thrown; }",
  "const OUT = ((given) => { try { return given; } finally { return FRESH; } })($);",
  "const OUT = ((given) => { try { return given; } finally { given = FRESH; } })($);",
  // Declarations, and closures that run later
  "const TMP = $; const OUT = OUT_READ(); function OUT_READ() { return TMP; }",
  "const TMP = $; class OUT_CLASS { static held = TMP; } const OUT = OUT_CLASS.held;",
  "const TMP = $; let OUT = FRESH; class OUT_CLASS { static { OUT = TMP; } }",
  "const TMP = $; class OUT_CLASS { #held = TMP; open() { return this.#held; } } const OUT = new OUT_CLASS().open();",
  "enum TMP { A } type OUT_TYPE = TMP; interface OUT_SHAPE {} debugger; const OUT = $;",
  "let TMP = FRESH; const OUT_READ = () => TMP; TMP = $; const OUT = OUT_READ();",
  "let TMP = $; const OUT_READ = () => TMP; TMP = FRESH; const OUT = OUT_READ();",
  "let OUT = $; const TMP = () => { OUT = FRESH; }; TMP();",
  "let OUT = FRESH; [$].forEach((one) => { OUT = one; });",
  "let OUT = $; { using TMP = { [Symbol.dispose]() { OUT = FRESH; } }; }",
];

export const steps = {
  item: {
    item: [
      ...anyKind,
      "({ ...$ })",
      "clone($)",
      "Object.assign({}, $)",
      "apply($, clone)",
      "JSON.parse(JSON.stringify($)) as Item",
      "Object.fromEntries(Object.entries($)) as Item",
      "((it) => { it = { ...it }; return it; })($)",
      "((it) => { const mine = { ...it }; mine.tags = [...it.tags]; return mine; })($)",
      "((it) => ({ ...it, ...{ tags: [...it.tags] } }))($)",
      "(({ count, tags }) => ({ count, tags }))($)",
      "const { count: _OUT, ...TMP } = $; const OUT: Item = { count: 1, ...TMP };",
      "const OUT = { ...$ }; if (OUT.tags) OUT.tags = [...OUT.tags];",
      "const OUT = { ...$ }; if (OUT.tags != null) OUT.tags = OUT.tags.slice();",
      "const OUT = { ...$ }; if (Array.isArray(OUT.tags)) OUT.tags = OUT.tags.slice();",
      "const OUT = { ...$ }; OUT.tags &&= [...OUT.tags];",
      "const OUT = { ...$ }; for (const key in OUT) OUT[key] = twin(OUT[key]);",
      "const OUT = { ...$ }; for (const key of ['tags']) OUT[key] = [...OUT[key]];",
      "const OUT = { ...$ }; ownTags(OUT);",
      "const OUT = {} as Item; for (const [key, part] of Object.entries($)) OUT[key] = Array.isArray(part) ? [...part] : part;",
      "Object.fromEntries(Object.entries($).map(([key, part]) => [key, twin(part)])) as Item",
      "Object.assign(makeItem(), $, { tags: ['new'] })",
      "((it) => ({ ...it, ...(it.tags && { tags: [...it.tags] }) }))($)",
      "((it) => ({ ...it, tags: it.tags && [...it.tags] }))($)",
      "((it) => ({ ...it, tags: it.tags ? [...it.tags] : it.tags }))($)",
      "const OUT = makeItem(); pour($, OUT);",
    ],
    list: ["[$]", "listOf($)", "Array.of($)", "[...new Set([$])]", "Object.values({ only: $ })"],
  },
  list: {
    item: [
      "$[0]",
      "$?.[0]",
      "$.at(-1)",
      "$.find(() => true)",
      "head($)",
      "$.reduce((best) => best)",
      "(([one]) => one)($)",
      "$.values().next().value as Item",
      "[...$.entries()][0][1]",
      "[...$].pop()",
      "new Map($.map((it) => [1, it] as const)).get(1)",
    ],
    list: [
      ...anyKind,
      "[...$]",
      "$.slice()",
      "$.filter(() => true)",
      "$.filter(Boolean)",
      "$.map((it) => it)",
      "$.map(clone)",
      "$.map((it) => ({ ...it }))",
      "$.flatMap((it) => [it])",
      "[$].flat()",
      "Array.from($)",
      "Array.from($, clone)",
      "[$].map(Object.values)[0] as Item[]",
      "gather($)",
      "$.concat([])",
      "[...each($)]",
      "$.reduce((all, it) => [...all, it], [] as Item[])",
      "$.reduce((all, it) => (all.push(clone(it)), all), [] as Item[])",
      "const OUT = [...$]; for (let at = 0; at < OUT.length; at++) OUT[at] = clone(OUT[at]);",
      "const OUT = $.map((it) => ({ ...it })); for (const at in OUT) OUT[at] = clone(OUT[at]);",
      "const OUT = [...$]; OUT.forEach((it, at) => { OUT[at] = clone(it); });",
      "const OUT = $.map((it) => ({ ...it })); for (const one of OUT) one.tags = [...one.tags];",
      "const OUT = $.map((it) => ({ ...it })); OUT.forEach(ownTags);",
      "$.map((it) => ({ it, own: clone(it) })).sort(() => 0).map(({ own }) => own)",
      "$.map((it) => pair(it, clone(it))).map(([it]) => it)",
      "const OUT = [...$]; walk(OUT, (it) => { same(it.count); });",
      "const OUT = [...$]; walk(OUT, clone);",
      "const TMP = [...$]; walk(TMP, clone); const OUT = TMP.map(same);",
      "const TMP = [...$]; walk(TMP, same); const OUT = TMP.map(same);",
      "const OUT: Item[] = []; OUT.push(...$);",
      "const OUT: Item[] = []; Array.prototype.push.apply(OUT, $);",
      "const OUT: Item[] = []; $.forEach(OUT.push.bind(OUT) as (it: Item) => void); OUT.length = 1;",
    ],
  },
};

/** What is done with `it` in the end. */
export const writes = {
  item: [
    "it.count++;",
    "--it.count;",
    "it.count = 9;",
    "it['count'] += 9;",
    "it.count &&= 9;",
    "delete it.count;",
    "[it.count] = [9];",
    "({ count: it.count } = { count: 9 });",
    "for (it.count of [9]);",
    "it.tags.push('new');",
    "it.tags?.pop?.();",
    "it.tags = [];",
    "bump(it);",
    "bump.bind(null, it)();",
    "new Bumper(it);",
    "Object.assign(it, { count: 9 });",
    "Reflect.set(it, 'count', 9);",
    "pour({ tags: ['new'] }, it);",
    "const { tags } = it; tags.length = 0;",
    "const lazy = { get now() { return it.count++; } }; same({ ...lazy });",
    "JSON.stringify({ get now() { return it.count++; } });",
    "JSON.stringify({ toJSON() { return it.count++; } });",
    "same(`${{ toString: () => String(it.count++) }}`);",
  ],
  list: [
    "it.pop();",
    "it.push(makeItem());",
    "it.length = 0;",
    "drop(it);",
    "it.forEach(bump);",
    "for (const one of it) one.tags.pop();",
    "for (const at in it) it[at].count++;",
    "it[0] = makeItem();",
    "Array.prototype.pop.call(it);",
    "walk(it, clone);",
    "[makeItem()].forEach(it.push.bind(it));",
  ],
};

/** These change nothing, but some would go wrong on a view, which `infer` must not bring about. */
export const reads = {
  item: [
    "return it.count;",
    "return -it.count + ~it.count * 2 ** 2 + Number(1n);",
    "return typeof it === 'object' && 'count' in it && !(it instanceof Box);",
    "return /old/.test(`${it.tags}`);",
    "return [...it.tags].sort();",
    "return JSON.stringify(it);",
    "it = clone(it); it.tags.pop();",
    "const own = it.count as unknown; if (typeof own !== 'object') Object(own).seen = true;",
    "return it;",
    "return { tags: it.tags };",
    "return () => it;",
    "return it === this.item;",
    "return it === known.item;",
    "return known.all.has(it);",
    "return structuredClone(it).count;",
    "kept.push(it);",
  ],
  list: [
    "return it.length;",
    "return it.slice().reverse().length;",
    "return it.map((one) => one.count).join();",
    "it = it.slice(); it.pop();",
    "let sum = 0; walk(it, (one) => { sum += one.count; }); return sum;",
    "return it;",
    "return it.includes(known.item);",
    "return [known.item].indexOf(it[0]);",
    "return new Set([...it, known.item]).size;",
  ],
};

/** Where the end stands. */
export const settings = [
  "END",
  "END",
  "END",
  "if (COIN) { END }",
  "if (COIN) return; END",
  "try { failIf(COIN); } catch { END }",
  "try { failIf(false); } finally { END }",
  "switch (+COIN) { case 0: break; default: { END } }",
  "for (const _ of [0]) { END }",
  "return (() => { END })();",
  "return ((it) => { END })(it);",
  "return (({ it }) => { END })({ it });",
  "return (([, it]) => { END })(pair(it, it));",
  "const run = () => { END }; return apply(0, run);",
  "const never = () => { END }; same(typeof never);",
  "using last = { [Symbol.dispose]: () => { END } };",
  "await using last = { [Symbol.asyncDispose]: async () => { END } };",
  "await Promise.resolve().then(() => { END });",
  "await null; END",
];

export const surroundings = `
interface Item { count?: number; tags: string[] }
export const coins: boolean[] = [];
export const kept: Item[] = [];
export const known = { item: undefined as Item, all: new Set<Item>() };
declare const anItem: Item, aList: Item[];
function makeItem(): Item { return { count: 1, tags: ["old"] }; }
function same<T>(value: T): T { return value; }
function second<T>(_: T, value: T): T { return value; }
function pair<T>(one: T, other: T): [T, T] { return [one, other]; }
function tagged<T>(_: TemplateStringsArray, value: T): T { return value; }
function recurse<T>(value: T, depth: number): T { return depth > 0 ? recurse(value, depth - 1) : value; }
async function later<T>(value: T): Promise<T> { await null; return value; }
function put<T>(holder: { held: T }, value: T) { holder.held = value; }
function failIf(fails: boolean) { if (fails) throw new RangeError(); }
function clone(item: Item): Item { return { count: item.count, tags: item.tags.slice() }; }
function twin<T>(value: T): T {
  if (typeof value !== "object") return value;
  const made: any = Array.isArray(value) ? [] : {};
  for (const key of Object.keys(value)) made[key] = twin(value[key]);
  return made;
}
function pour(from: any, into: any): void {
  for (const key of Object.keys(from)) {
    if (typeof from[key] === "object") pour(from[key], into[key]);
    else into[key] = from[key];
  }
}
function walk(list: Item[], visit: (item: Item) => Item | void): void {
  for (let at = 0; at < list.length; at++) { const other = visit(list[at]); if (other) list[at] = other; }
}
function apply<T, U>(value: T, change: (value: T) => U): U { return change(value); }
function listOf<T>(...items: T[]): T[] { return items; }
function head<T>(list: T[]): T { return list[0]; }
function gather<T>(list: T[]): T[] { const all: T[] = []; for (const one of list) all.push(one); return all; }
function* each<T>(list: T[]) { yield* list; }
function bump(item: Item) { item.count = 7; }
function drop(list: Item[]) { list.splice(0, 1); }
class Bumper { constructor(item: Item) { if (new.target) item.count = 7; } }
function ownTags(item: Item) { item.tags = [...item.tags]; }
function swap<T>(both: { held: T; own: T }) { [both.held, both.own] = [both.own, both.held]; }
function compose<T>(first: (value: T) => T, then: (value: T) => T) { return (value: T) => then(first(value)); }
class Box<T> {
  constructor(private content: T) {}
  open() { return this.content; }
  refill(content: T) { this.content = content; return this; }
}
class Copier<T> extends Box<T> { constructor(content: T) { super(twin(content)); } }
class Crate<T> extends Box<T> { constructor(content: T) { super(content); } open() { return super.open(); } }
class Base { own = makeItem(); inherited() { return this.own; } }
export class Subject extends Base {
  item = makeItem();
  items = [makeItem()];
  nested = { items: [makeItem()] };
  byId = new Map([[1, makeItem()]]);
  get first() { return this.items[0]; }
  all() { return this.items; }
`;
