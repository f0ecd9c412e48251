import { describe, expect, test } from "vitest";
import { applyFix, compile, IMPORTS, suite } from "./host.js";

const orderWith = (members) => `
  class Status { static OPEN = new Status(); name = ""; }
  @readonly class Money { cents = 0; }
  @mutable class Service { calls = 0; }
  enum Kind { Tea }
  interface Line { id: number; parent?: Line }
  const LABELS = new Map<Status, string>();
  const equal = <T,>(a: T, b: T) => a === b;
  const holds = <T,>(list: T[], item: T) => list.includes(item);
  declare function find<T>(list: T[], test: (item: T) => boolean): T;
  export class Order {
    status = Status.OPEN; kind = Kind.Tea; price = new Money(); service = new Service();
    lines: Line[] = []; ids = [1]; chosen?: Line; seen = new Set<Line>(); loose: any;
    point = { x: 1 }; due = new Date(); bytes = new Uint8Array(1);
    #own?: Line;
    @readonly first() { return this.lines[0]; }
    ${members}
  }`;
const inMethod = (decorator, body) =>
  orderWith(
    `${decorator} m(line: Line, other: Order, loose: any, view: DeepReadonly<Line>) {\n${body}\n}`,
  );

const comparisons = `
  this.status === Status.OPEN; // reported
  other !== this; // reported
  this.chosen == line; // reported
  Object.is(this.chosen, line); // reported
  this.lines.filter((each) => each !== line); // reported
  LABELS.get(this.status); // reported
  other.seen.has(this.chosen!); // reported
  [...this.lines].indexOf(line); // reported
  new Set([line]).has(this.chosen!); // reported
  [Status.OPEN].includes(this.status); // reported
  equal(this.chosen, line); // reported
  holds(other.lines, this.chosen!); // reported
  switch (this.status) { case Status.OPEN: } // reported
  this.chosen === this.lines[0];
  this.chosen === undefined || this.chosen != null;
  this.kind === Kind.Tea && this.chosen?.id === line.id;
  switch (this.kind) { case Kind.Tea: }
  this.lines.includes(line) || this.seen.has(line) || holds(this.lines, line);
  other.ids.includes(this.ids[0]!) || equal(this.ids[0], line.id);
  const visited = new Set<Line>(); for (const each of this.lines) if (!visited.has(each)) visited.add(each);
  this.lines.filter((each, at, all) => all.indexOf(each) === at);
  this.price === other.price || this.service === other.service;
  this.loose === loose || this.chosen === view;
  same(this.chosen, line) || unwrap(this.chosen) === line;
  find(this.lines, (each) => each === this.chosen);
  this.constructor === other.constructor || line === line.parent;`;

describe("no-view-identity on", () => {
  const { names, expected, reported } = suite(
    {
      "a @readonly method": inMethod("@readonly", comparisons),
      "a @nonmutating method": inMethod("@nonmutating", comparisons.replaceAll("// reported", "")),
      "a watched call, where only public fields are views": inMethod(
        "@readonly",
        `
        this.#own === line || this === other;
        this.chosen === line; // reported`,
      ),
      "the callers of a member that returns a view": inMethod(
        "",
        `
        other.first() === line; // reported
        this.lines.indexOf(this.first()!); // reported
        other.first() === this.first() || this.chosen === line;`,
      ),
      "a view beside its source": `
        const source = {}, view = asReadonly(source);
        view === source; // reported
        view === asReadonly(source);`,
    },
    "no-view-identity",
  );
  test.each(names)("%s", (name) => expect(reported(name)).toEqual(expected(name)));
});

describe("no-view-to-native on", () => {
  const calls = `
    structuredClone(this.point); // reported
    structuredClone({ nested: [this.point] }); // reported
    structuredClone([...this.lines]); // reported
    postMessage(this.lines); // reported
    new Worker("").postMessage({ ...this }); // reported
    history.pushState(this.point, ""); // reported
    Object.freeze(this.point); // reported
    new TextDecoder().decode(this.bytes); // reported
    new Blob([this.bytes]); // reported
    new Response(this.bytes); // reported
    crypto.subtle.digest("SHA-1", this.bytes); // reported
    <p style={this.point} />; // reported
    structuredClone(copy(this.point));
    structuredClone({ ...this.point, due: this.due, ids: [...this.ids] });
    structuredClone(line);
    Object.freeze([...this.lines]);
    new Blob([this.bytes.slice()]);
    new Uint8Array(this.bytes);
    JSON.stringify(this.point);
    <Status style={this.point} />;`;
  const { names, expected, reported } = suite(
    {
      "a @readonly method": inMethod("@readonly", calls),
      "a @nonmutating method": inMethod("@nonmutating", calls.replaceAll("// reported", "")),
      "a helper": `
        const save = (state: object) => structuredClone(state);
        save(asReadonly({})); // reported
        save({});`,
    },
    "no-view-to-native",
    {},
    "tsx",
  );
  test.each(names)("%s", (name) => expect(reported(name)).toEqual(expected(name)));
});

describe("fixes", () => {
  const bodies = [
    "this.a === b",
    "this.a /* why */ !== b",
    "Object.is(this.a, b)",
    "this.n === n",
    "this.a == b",
    "structuredClone(this.a)",
  ];
  const members = bodies.map(
    (body, at) => `@readonly m${at}(b?: object, n?: object | number) { return ${body}; }`,
  );
  const text = `${IMPORTS}class A { a?: object; n: object | number = 0;\n${members.join("\n")} }`;
  const reports = compile({ "a.ts": text }).check("a.ts");

  test.each([
    [0, "same(this.a, b)"],
    [1, "!same(this.a /* why */ , b)"],
    [2, "same(this.a, b)"],
  ])("turn comparison %i into %s", (at, fixed) => {
    expect(applyFix(text, reports[at].fix)).toBe(text.replace(bodies[at], fixed));
  });

  test("only suggest same() where NaN or null would make it differ", () => {
    for (const { fix, suggestions } of reports.slice(3, 5)) {
      expect(fix).toBeUndefined();
      expect(suggestions[0].description).toBe("Compare with same()");
    }
  });

  test("suggest @nonmutating, and copy()", () => {
    expect(applyFix(text, reports[0].suggestions[0])).toBe(
      text.replace("@readonly m0", "@nonmutating m0"),
    );
    expect(applyFix(text, reports[5].suggestions[0])).toBe(
      text.replace("Clone(this.a)", "Clone(copy(this.a))"),
    );
  });
});
