import { cases } from "./cases.js";

cases("no-argument-write", {
  "once for each parameter": `
    function prepare(options: { a?: number; b?: number }, names: string[]) {
      options.a ??= 1; // reported
      delete options.b;
      names.push("x"); // reported
    }`,
  "a method, a constructor, a setter and an arrow": `
    class Chart {
      constructor(options: { size?: number }) {
        options.size ||= 1; // reported
      }
      set rows(rows: number[]) {
        rows.shift(); // reported
      }
      draw({ points }: { points: number[] }) {
        points.length = 0; // reported
      }
      clear = (seen: Set<string>) => seen.clear(); // reported
    }`,
  "in a callback, it is the outer function's argument": `
    function reset(rows: { n: number }[]) {
      rows.forEach((row) => {
        row.n = 0; // reported
      });
    }
    function made() {
      const rows = [{ n: 1 }];
      rows.forEach((row) => { row.n = 0; });
      return rows;
    }`,
  "a function that is wrapped": `
    declare function logged<F>(run: F): F;
    const reset = logged((row: { n: number }) => {
      row.n = 0; // reported
    });`,
  "by way of the argument's own method": `
    class Cart { count = 0; add() { this.count++; } }
    function fill(cart: Cart) {
      cart.add(); // reported
    }`,
  "callers hear nothing until it is declared": `
    function clear(list: number[]) {
      list.length = 0; // reported
    }
    function outer(list: number[]) { clear(list); }
    /** @mutates list */
    function empty(list: number[]) { list.length = 0; }
    function other(list: number[]) {
      empty(list); // reported
    }`,
  "a recursion": `
    interface Tree { size: number; children: Tree[] }
    function clear(tree: Tree) {
      tree.children.forEach(clear);
      tree.size = 0; // reported
    }`,
  "a tag frees only what it names": `
    /** @mutates to - it collects the results */
    function move(from: number[], to: number[]) {
      to.push(1);
      from.pop(); // reported
    }`,
  "data of the platform, and a type of one's own that is called Request": `
    interface Request { page: number }
    function a(url: URL, init: RequestInit, request: Request) {
      url.hash = ""; // reported
      init.method = "GET"; // reported
      request.page++; // reported
    }`,
  "a property that is called current, and is no ref": `
    function advance(tour: { current: { stop: number }; stops: number }) {
      tour.current.stop++; // reported
    }`,
  "with no types (js)": `
    export function prepare(config) {
      config.url = config.url.trim(); // reported
    }`,

  "what exists to be written": `
    import type { Draft } from "immer";
    function paint(box: HTMLElement, pen: CanvasRenderingContext2D, event: Event, ref: { current: number }) {
      const { style } = box;
      style.color = "red";
      box.dataset.id = "1";
      pen.fillStyle = "red";
      pen.lineWidth = 2;
      event.returnValue = false;
      ref.current++;
    }
    const outer = (view: { box: HTMLElement }) => { view.box.hidden = true; };
    function edit(state: Draft<{ n: number }>) { state.n++; }`,
  "the same, by their names (js)": `
    export function guard(req, res, next) { req.user = 1; res.locals.seen = true; next(); }
    export function handle(request, reply) { request.user = 1; reply.sent = true; }
    export function paint(el, ctx, draft) { el.hidden = true; ctx.fillStyle = "red"; draft.n++; }
    /** @param {object} res */
    export function stamp(res) { res.sentAt = 1; }
    export function show(box) { box.style.display = "block"; }`,
  "a method that only fills a cache": `
    class Words {
      text = ""; all?: string[]; counts = new Map<string, number>();
      list() { return (this.all ??= this.text.split(" ")); }
      count(word: string) {
        if (!this.counts.has(word)) this.counts.set(word, this.text.split(word).length - 1);
        return this.counts.get(word);
      }
      reset() { this.counts.clear(); }
    }
    const first = (words: Words) => words.count(words.list()[0]!);
    const reset = (words: Words) => words.reset(); // reported`,
  "a fresh accumulator of reduce": `
    function count(totals: Record<string, number>, word: string) { totals[word] = 1; return totals; }
    const a = (words: string[]) => words.reduce(count, {});
    const b = (words: string[]) => words.reduce((all, word) => { all.push(word); return all; }, [] as string[]);`,
  "a parameter that is given a copy, and the list of a rest parameter": `
    function a(options: { n: number }) { options = { ...options }; options.n++; }
    function b(...names: string[]) { names.shift(); }`,
});
