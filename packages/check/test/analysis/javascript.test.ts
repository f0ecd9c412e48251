// The checker must agree with what JavaScript does, where a rough reading would not.
import { describe, expect, test } from "vitest";
import { suite } from "./host.js";

/** Each line of `body` is the body of a const method of its own. */
function shelf(body, helpers = "") {
  const methods = body
    .trim()
    .split("\n")
    .map((line, at) => {
      const [code, mark] = line.trim().split(" // ");
      const kind = /\bawait\b/.test(code) ? "async " : "";
      return `@readonly ${kind}m${at}(flag: boolean, n: number) { ${code} }${mark ? ` // ${mark}` : ""}`;
    });
  return `
    type Book = { pages: number; tags: string[] };
    const blank = (): Book => ({ pages: 0, tags: [] });
    declare function order(): Promise<Book>;
    declare function found(): Book;
    ${helpers}
    class Shelf {
      top = blank();
      books: Book[] = [];
      byName: Record<string, Book> = {};
      index = new Map<string, Book>();
      plan = { first: blank(), size: 1 };
      label: string | Book = "";
      ${methods.join("\n")}
    }`;
}

const programs = {
  "the order of evaluation": shelf(
    `
    let b: any = this.top; b.next = b = blank(); // reported
    let b: any = blank(); b.next = b = this.top;
    let b = this.top; tear(b, (b = blank())); // reported
    let b = blank(); tear(b, (b = this.top));
    let b = this.top; b.pages += (b = blank()).pages; // reported
    let [a, b] = [this.top, blank()]; [a, b] = [b, a]; a.pages++;
    let [a, b] = [this.top, blank()]; [a, b] = [b, a]; b.pages++; // reported
    let list = this.books; list[((list = []), 0)] = blank(); // reported
    let list = this.books; list.push(((list = []), blank())); // reported`,
    "function tear(book: Book, _other: Book) { book.pages--; }",
  ),
  "positions in tuples and in Promise.all": shelf(
    `
    const [mine] = await Promise.all([order(), this.top]); mine.pages++;
    const [, theirs] = await Promise.all([order(), this.top]); theirs.pages++; // reported
    const both = await Promise.all([this.top, order()]); both[1].pages++;
    const [mine] = await Promise.allSettled([blank(), this.top]); if (mine.status === "fulfilled") mine.value.pages++;
    const [mine] = pair(this.top); mine.pages++;
    pair(this.top)[1].pages++; // reported
    for (const [mine] of this.books.map((b) => [blank(), b] as const)) mine.pages++;
    for (const [, b] of this.books.entries()) b.pages++; // reported
    for (const entry of Object.entries(this.byName)) entry.pop();
    for (const [, b] of Object.entries(this.byName)) b.pages++; // reported
    const both: [Book, Book] = [blank(), this.top]; copyTo(...both);
    const both: [Book, Book] = [this.top, blank()]; copyTo(...both); // reported
    const both = [blank(), this.top]; both.reverse(); both.forEach((b) => b.pages++); // reported`,
    `const pair = (b: Book): [Book, Book] => [blank(), b];
    function copyTo(to: Book, from: Book) { to.pages = from.pages; }`,
  ),
  "bind, call and apply": shelf(
    `
    copyTo.bind(null, blank())(this.top);
    copyTo.bind(null, this.top)(blank()); // reported
    copyTo.bind(null, blank()).bind(null, this.top)();
    copyTo.apply(null, [blank(), this.top]);
    copyTo.apply(null, [this.top, blank()]); // reported
    copyTo.call(null, this.top, blank()); // reported
    Reflect.apply(copyTo, null, [blank(), this.top]);
    Reflect.apply(copyTo, null, [this.top, blank()]); // reported
    Array.prototype.push.apply([], this.books);
    Array.prototype.push.apply(this.books, [blank()]); // reported
    this.books.push.call([], blank());
    const add = this.books.push.bind(this.books); add(blank()); // reported
    const mine: Book[] = []; this.books.forEach(mine.push.bind(mine) as any);
    this.books.forEach(copyTo.bind(null, blank()));`,
    "function copyTo(to: Book, from: Book) { to.pages = from.pages; }",
  ),
  "elements that are replaced by copies": shelf(`
    const all = this.books.slice(); for (let i = 0; i < all.length; i++) all[i] = { ...all[i]! }; for (const b of all) b.pages++;
    const all = [...this.books]; all.forEach((b, i) => { all[i] = { ...b }; }); all[0]!.pages++;
    const all = [...this.books]; all[n] = { ...all[n]! }; all[n]!.pages++;
    const all = [...this.books]; all[n] = { ...all[n]! }; all[n]!.tags.pop(); // reported
    const all = { ...this.byName }; for (const key in all) all[key] = { ...all[key]! }; for (const b of Object.values(all)) b.pages++;
    const all = new Map(this.index); for (const [key, b] of all) all.set(key, { ...b }); all.forEach((b) => b.pages++);
    const all = [...this.books]; all.length = 0; all.push(blank()); all[0]!.pages++;
    const all = [...this.books]; all.fill(blank()); all[0]!.pages++;
    const all = [...this.books]; all[0]!.pages++; // reported
    const all = [...this.books]; all.push(blank()); all.forEach((b) => b.pages++); // reported`),
  "a value that is shown to be primitive": shelf(
    `
    clone(this.plan).first.pages++;
    cloneWithGuards(this.books)[0].pages++;
    cloneBySwitch(this.plan).first.pages++;
    const made = typeof this.label === "string" ? { text: this.label } : blank(); Object.assign(made, {});
    const { label } = this; const b: any = typeof label === "object" ? { ...label } : label; b.pages = 1;
    halfClone(this.plan).first.pages++; // reported`,
    `function clone(v: any): any {
      if (v === null || typeof v !== "object") return v;
      if (Array.isArray(v)) return v.map(clone);
      return Object.fromEntries(Object.entries(v).map(([k, x]) => [k, clone(x)]));
    }
    const isObject = (v: unknown): v is object => typeof v === "object" && v !== null;
    function cloneWithGuards(v: any): any {
      if (!isObject(v)) return v;
      const out: any = Array.isArray(v) ? [] : {};
      for (const k in v) out[k] = cloneWithGuards((v as any)[k]);
      return out;
    }
    function cloneBySwitch(v: any): any {
      switch (typeof v) {
        case "object": { const out: any = {}; for (const k of Object.keys(v)) out[k] = cloneBySwitch(v[k]); return out; }
        default: return v;
      }
    }
    function halfClone(v: any): any { const out: any = {}; for (const k in v) out[k] = v[k]; return out; }`,
  ),
  "a callback that returns nothing": shelf(
    `
    revise(this.books, (b) => { n += b.pages; });
    revise(this.books, look);
    revise(this.books, (b) => ({ ...b })); // reported
    sorted(this.books, false);
    sorted(this.books, true); // reported`,
    `function revise(all: Book[], edit: (b: Book) => Book | void) {
      all.forEach((b, i) => { const next = edit(b); if (next !== undefined) all[i] = next; });
    }
    function look(b: Book): void { console.log(b.pages); }
    function sorted(all: Book[], inPlace: boolean) { return (inPlace ? all : [...all]).sort(); }`,
  ),
  "a test that tells a new object from an older one": shelf(`
    const it = flag ? [this.top] : this.top; if (Array.isArray(it)) it.pop();
    const it = flag ? new Date() : this.top; if (it instanceof Date) it.setHours(0);
    const it = flag ? { isNew: true as const, b: blank() } : { isNew: false as const, b: this.top }; if (it.isNew) it.b.pages++;
    const it = flag ? this.books : this.top; if (Array.isArray(it)) it.pop(); // reported
    const it = flag ? blank() : n ? this.top : undefined; if (it) it.pages++; // reported`),
  "options that pick a branch": shelf(
    `
    byField(this.books); byField(this.books, { inPlace: false }); byField(this.books, { limit: n });
    byField(this.books, { inPlace: true }); // reported
    byField(this.books, { inPlace: flag }); // reported
    byField(this.books, { ...found() }); // reported
    byPattern(this.books); byConstant(this.books, { copies: true });
    byPattern(this.books, { inPlace: true }); // reported
    byConstant(this.books, {}); // reported
    inCallback([this.books]);
    inCallback([this.books], { inPlace: true }); // reported`,
    `type Options = { inPlace?: boolean; copies?: boolean; limit?: number; pages?: number };
    const byField = (all: Book[], options: Options = {}) => (options.inPlace ? all : [...all]).sort();
    const byPattern = (all: Book[], { inPlace = false } = {}) => (inPlace ? all : [...all]).sort();
    function byConstant(all: Book[], options: Options) { const { copies } = options; if (!copies) all.pop(); }
    function inCallback(lists: Book[][], options?: Options) { lists.forEach((all) => options?.inPlace && all.pop()); }`,
  ),
  "paths that cannot go on": shelf(
    `
    let b = this.top; if (flag) b = blank(); else stop(); b.pages++;
    let b = this.top; if (flag) b = blank(); else found(); b.pages++; // reported
    let b = this.top; switch (size) { case "s": b = blank(); break; case "l": b = { ...b }; } b.pages++;
    let b = this.top; switch (size) { case "s": b = blank(); } b.pages++; // reported
    asList(this.top).pop();
    asList(this.books).pop(); // reported
    asList(this.top)[0]!.pages++; // reported`,
    `declare function stop(): never;
    declare const size: "s" | "l";
    const asList = <T>(given: T | T[]): T[] => (Array.isArray(given) ? given : [given]);`,
  ),
  "a pipeline of functions": shelf(
    `
    pipe(this.books, (all) => [...all], (all) => all.sort());
    pipe(this.books, (all) => [...all]).pop();
    inTurn(this.books, [(all) => [...all], (all) => all.sort()]);
    thrice(this.books, (all) => all.sort()); // reported`,
    `type Step = (all: Book[]) => Book[];
    const pipe = (start: Book[], ...steps: Step[]) => steps.reduce((all, step) => step(all), start);
    function inTurn(all: Book[], steps: Step[]) { for (const step of steps) all = step(all); }
    function thrice(all: Book[], step: Step) { for (let i = 0; i < 3; i++) all = step(all); }`,
  ),
  "a view of a value that is not known": shelf(`
    (asReadonly(found()) as Book).tags.pop(); // reported
    (asReadonly(await order()) as Book).pages++; // reported
    borrow(found(), (b) => (b as Book).pages++); // reported
    copy(asReadonly(found())).tags.pop();`),
  "later spreads": shelf(
    `
    ({ ...this.plan, first: blank() }).first.pages++;
    ({ first: blank(), ...(this.plan as {}), ...this.plan }).first.pages++; // reported
    ({ ...this.plan, ...{ first: blank() } }).first.pages++;
    const own = { first: blank() }; ({ ...this.plan, ...own }).first.pages++;
    Object.assign({}, this.plan, { first: blank() }).first.pages++;
    Object.assign({}, { first: blank() }, this.plan).first.pages++; // reported
    const { first, ...rest } = this.plan; rest.size++;
    shallow({ held: this.top }).held.pages++; // reported
    const mine = { ...this.plan }; mine.first = blank(); shallow(mine).first.pages++;
    shallow(shallow(this.plan)).first.pages++; // reported`,
    "const shallow = <T extends object>(v: T): T => ({ ...v });",
  ),
  finally: shelf(
    `
    let b = this.top; try { n++; } finally { b = blank(); } b.pages++;
    let b = blank(); try { b = this.top; return; } finally { b.pages++; } // reported
    let b = this.top; for (;;) { try { break; } finally { b = blank(); } } b.pages++;
    let b = blank(); try { b = this.top; found(); b = blank(); } catch { b.pages++; } // reported
    overruled(this.top).pages++;`,
    "function overruled(b: Book) { try { return b; } finally { return blank(); } }",
  ),
  generators: shelf(
    `
    for (const b of each(this.books)) b.pages++; // reported
    for (const b of copies(this.books)) b.pages++;
    for (const b of endsWith(this.top)) b.pages++;
    each(this.books).next().value!.pages++; // reported
    for (const b of nested(this.books)) b.pages++; // reported
    for await (const b of later(this.books)) b.pages++; // reported
    [...torn(this.books)]; // reported`,
    `function* each(all: Book[]) { for (const b of all) yield b; }
    function* copies(all: Book[]) { for (const b of all) yield { ...b }; }
    function* endsWith(b: Book) { yield blank(); return b; }
    function* nested(all: Book[]) { yield* each(all); }
    async function* later(all: Book[]) { yield* all; }
    function* torn(all: Book[]) { yield all.pop(); }`,
  ),
  "closures that run later": shelf(
    `
    let b = this.top; const tear = () => b.pages--; b = blank(); tear();
    let b = blank(); const tear = () => b.pages--; b = this.top; tear(); // reported
    let b = this.top; setTimeout(() => b.pages--); b = blank();
    let b = blank(); setTimeout(() => b.pages--); b = this.top; // reported
    let b = this.top; Promise.resolve().then(() => b.pages--); b = blank();
    let b = this.top; const swap = () => { b = blank(); }; swap(); b.pages++;
    let b = blank(); this.books.forEach((each) => { b = each; }); b.pages++; // reported
    tearer(blank())();
    tearer(this.top)(); // reported`,
    "const tearer = (b: Book) => () => b.pages--;",
  ),
  "a built-in as a callback": shelf(
    `
    this.books.map(Object.keys).forEach((keys) => keys.pop());
    const mine = new Set<Book>(); this.books.forEach(mine.add, mine);
    [["a", blank()] as const].forEach(([k, b]) => this.index.set(k, b)); // reported
    ["a"].forEach(this.index.delete, this.index); // reported
    [{ pages: 1 }].reduce(Object.assign as any, this.top); // reported
    using(Object.assign, this.top); // reported
    using(Object.assign, blank());`,
    "function using(merge: (a: object, b: object) => void, b: Book) { merge(b, { pages: 1 }); }",
  ),
  using: shelf(
    `
    using loan = new Loan(this.top); // reported
    using loan = new Loan(blank());
    using loan = { [Symbol.dispose]: () => { this.top.pages++; } }; // reported
    await using loan = new SlowLoan(this.top); // reported
    const loan = new Loan(this.top);`,
    `class Loan { constructor(private book: Book) {} [Symbol.dispose]() { this.book.tags.pop(); } }
    class SlowLoan { constructor(private book: Book) {} async [Symbol.asyncDispose]() { this.book.pages++; } }`,
  ),
  "a part that a loop has copied in each element": shelf(
    `
    const all = this.books.map(({ tags }) => ({ tags })); for (const b of all) b.tags = [...b.tags]; for (const b of all) b.tags.pop();
    const all = this.books.map(({ tags }) => ({ tags, old: tags })); for (const b of all) b.tags = [...b.tags]; for (const b of all) b.old.pop(); // reported
    const all = this.books.map(({ tags }) => ({ tags })); for (const b of all) { b.tags.pop(); b.tags = []; } // reported
    let kept = this.top; for (const b of this.books) if (kept !== b) kept.pages++; // reported`,
  ),
  "getters that a spread or JSON.stringify runs": `
    class Stamp { uses = 0; toJSON() { return this.uses++; } }
    class Ticket { taken = 0; get next() { return this.taken++; } }
    class Desk {
      counter = { taken: 0, get next() { return this.taken++; } };
      ticket = new Ticket();
      drawer = { stamps: [new Stamp()] };
      @readonly a() { return { ...this.counter }; } // reported
      @readonly b() { return JSON.stringify(this.counter); } // reported
      @readonly c() { return Object.values(this.counter); } // reported
      @readonly d() { return Object.keys(this.counter); }
      @readonly e() { return [{ ...this.ticket }, JSON.stringify(this.ticket)]; }
      @readonly f() { return JSON.stringify(this.drawer); } // reported
      @readonly g() { const { taken, ...rest } = this.counter; return rest; } // reported
    }`,
};

describe("no-write follows", () => {
  const { names, expected, reported, unchecked } = suite(programs, "no-write");
  test.each(names)("%s", (name) => {
    expect(reported(name)).toEqual(expected(name));
    expect(unchecked(name)).toEqual([]);
  });
});
