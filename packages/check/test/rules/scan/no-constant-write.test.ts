import { cases } from "./cases.js";

const prelude = `import _ from "lodash";
const DEFAULTS = { retries: 1, headers: { accept: "json" }, tags: ["a"] };`;
const files = { "limits.ts": "export const limits = { rows: 10, sorts: ['id'] };" };

cases(
  "no-constant-write",
  {
    "through an alias": `
      function create(retries: number) {
        const options = DEFAULTS;
        options.retries = retries; // reported
        return options;
      }`,
    "through a fallback and a default argument": `
      function a(given?: typeof DEFAULTS) {
        (given ?? DEFAULTS).tags.push("b"); // reported
      }
      function b(options = DEFAULTS) {
        options.retries++; // reported
      }`,
    "through an argument": `
      function tag(options: { tags: string[] }) { options.tags.push("b"); }
      function create() {
        tag(DEFAULTS); // reported
      }`,
    "through a function's result": `
      const defaults = () => DEFAULTS;
      function create() {
        defaults().retries = 2; // reported
      }`,
    "through a shallow copy": `
      function create(own: { retries?: number }) {
        const options = { ...DEFAULTS, ...own };
        options.retries = 2;
        options.headers.accept = "xml"; // reported
      }`,
    "through a merge": `
      const a = (own: object) => Object.assign(DEFAULTS, own); // reported
      const b = (own: object) => _.merge({ ...DEFAULTS }, own); // reported`,
    "through a field": `
      class Client {
        options = DEFAULTS;
        retry() {
          this.options.retries++; // reported
        }
      }`,
    "through a field that the constructor fills with a shallow copy (js)": `
      class Client {
        constructor(own) { this.options = Object.assign({}, DEFAULTS, own); }
        retry() { this.options.retries++; }
        accept(type) {
          this.options.headers.accept = type; // reported
        }
      }`,
    "through a field that a method resets": `
      class Form {
        tags: string[] = [];
        reset() { this.tags = DEFAULTS.tags; }
        add(tag: string) {
          this.tags.push(tag); // reported
        }
      }`,
    "in a closure, once": `
      function create() {
        const { tags } = DEFAULTS;
        return (more: string[]) =>
          more.forEach((tag) => {
            tags.push(tag); // reported
          });
      }`,
    "a constant of another module": `
      import { limits } from "./limits.js";
      function query(sort: string) {
        const { sorts } = limits;
        sorts.unshift(sort); // reported
      }`,
    "in a loop over a list that is named as fixed": `
      const DEFAULT_COLUMNS = [{ width: 1 }];
      function widen() {
        for (const column of DEFAULT_COLUMNS) column.width++; // reported
      }`,
    "several writes to one object are one report": `
      function create() {
        const options = DEFAULTS;
        options.retries = 2; // reported
        options.tags = [];
      }`,
    "a deep merge of one's own that keeps the parts which its target lacks": `
      function overlay(into: any, from: any) {
        for (const key of Object.keys(from)) {
          if (_.isPlainObject(from[key]) && into[key]) overlay(into[key], from[key]);
          else into[key] = from[key];
        }
        return into;
      }
      const create = (own: object) => overlay(overlay({}, DEFAULTS), own); // reported`,
    "callers hear nothing more": `
      function create() {
        const options = DEFAULTS;
        options.retries = 2; // reported
      }
      const again = () => create();`,

    "a deep copy, and a part that was replaced": `
      function create(own: object) {
        structuredClone(DEFAULTS).tags.push("b");
        const options = { ...DEFAULTS, tags: [...DEFAULTS.tags] };
        options.tags.push("b");
        return _.merge({}, DEFAULTS, own);
      }`,
    "a deep merge of one's own, into a new object": `
      function overlay(into: any, from: any) {
        for (const key of Object.keys(from)) {
          if (_.isPlainObject(from[key])) overlay((into[key] ??= {}), from[key]);
          else into[key] = from[key];
        }
        return into;
      }
      const create = (own: object) => overlay(overlay({}, DEFAULTS), own);`,
    "a field that is copied on its first write": `
      class Client {
        options = DEFAULTS;
        retry() {
          if (this.options === DEFAULTS) this.options = { ...DEFAULTS };
          this.options.retries++;
        }
      }`,
    "a merge that replaces only the texts of its target": `
      function reword(into: any, from: any) {
        for (const key in into) {
          if (typeof into[key] === "string") into[key] = from[key];
          else reword(into[key], from[key]);
        }
      }
      const reset = (own: object) => reword(own, DEFAULTS);`,
    "one that starts empty": `
      const byName: Record<string, string[]> = {};
      const seen = new Set<string>();
      const add = (to: Set<string>) => void to.add("x");
      function note(name: string) {
        const list = byName[name]!;
        list.push(name);
        add(seen);
      }`,
    "one that is state by its own name": `
      const totals = { calls: 0, last: [""] };
      function count() { totals.calls++; }
      function note() { const { last } = totals; last.push("x"); }
      function configure(own: object) { Object.assign(DEFAULTS, own); }`,
    "a list of records that a loop updates by the list's own name": `
      const workers = [{ name: "mail", timer: 0 }];
      function start() { for (const worker of workers) worker.timer = 1; }
      function stop() { workers.forEach((worker) => { worker.timer = 0; }); }`,
    "the module's own set-up": `
      const STEPS = [{ at: 0 }, { at: 0 }];
      STEPS.forEach((step, at) => { step.at = at; });
      for (const step of STEPS) step.at++;
      function number() { for (const step of STEPS) step.at++; }
      number();
      (() => { const options = DEFAULTS; options.retries = 3; })();`,
    "an instance of a class": `
      class Bus { count = 0; send() { this.count++; } }
      const bus = new Bus();
      function notify() { const it = bus; it.send(); it.count = 0; }`,
    "one that is tagged": `
      /** @mutable */
      const scratch = [0, 0];
      function zero(point: number[]) { point[0] = 0; }
      function run() { zero(scratch); }`,
  },
  { prelude, files },
);
