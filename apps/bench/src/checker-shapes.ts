// Programs that are hard for an analysis, at any size. Each has one write, on the line that says so.

export interface Shape {
  readonly name: string;
  /** A size that public code has. */
  readonly size: number;
  text(size: number): string;
}

const each = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join("\n");

/** A class whose const method runs `body`, which writes to `this.items`. */
const withWrite = (code: string, body: string): string => `
import { readonly } from "@constguard/readonly";
${code}
export class Holder {
  items = [1];
  @readonly run(): void { ${body} } // reported
}`;

export const shapes: readonly Shape[] = [
  {
    name: "Spreads of a field over itself",
    size: 14,
    text: (size) =>
      withWrite(
        `class Door {
          state: { step: number; log: number[] };
          constructor(log: number[]) { this.state = { step: 0, log }; }
          turn(by: number) {
            if (by < 0) this.state = { ...this.state, step: -1 };
            else if (by === 0) this.state = { ...this.state, step: 0 };
            else if (by === 1) this.state = { ...this.state, step: 1 };
            else this.state = { ...this.state, step: 2 };
          }
          spin() { ${each(size, (at) => `this.turn(${at});`)} this.state.log.pop(); }
        }`,
        "new Door(this.items).spin();",
      ),
  },
  {
    name: "Objects in a top-level table",
    size: 50_000,
    text: (size) =>
      withWrite(
        `export const table: { id: number; tags: string[] }[] = [
          ${each(size, (at) => `{ id: ${at}, tags: ["a"] },`)}
        ];`,
        "this.items.push(table[0]!.id);",
      ),
  },
  {
    name: "Overrides of a recursive method",
    size: 1_000,
    text: (size) =>
      withWrite(
        `export class Part {
          parts: Part[] = [];
          collect(into: number[]): void { for (const part of this.parts) part.collect(into); }
        }
        ${each(
          size,
          (at) => `export class Part${at} extends Part {
            next${at}?: Part;
            override collect(into: number[]): void {
              this.next${at}?.collect(into);
              ${at === size - 1 ? "into.push(1);" : ""}
            }
          }`,
        )}
        declare const root: Part;`,
        "root.collect(this.items);",
      ),
  },
  {
    name: "Other writes in a helper",
    size: 16,
    text: (size) =>
      withWrite(
        `type Job = { ${each(size, (at) => `list${at}: number[];`)} input: number[] };
        function work(job: Job) {
          ${each(size, (at) => `job.list${at}.push(1);`)}
          job.input.pop();
        }
        const start = (job: Job) => work(job);
        declare const spare: Job;`,
        "start({ ...spare, input: this.items });",
      ),
  },
  {
    name: "Callbacks of a visitor",
    size: 5,
    text: (size) =>
      withWrite(
        `type Visitor = { ${each(size, (at) => `on${at}(items: number[]): void;`)} };
        function visit(items: number[], visitor: Visitor) {
          ${each(size, (at) => `visitor.on${at}(items);`)}
        }`,
        `visit(this.items, { ${each(
          size,
          (at) => `on${at}(items) { ${at === size - 1 ? "items.pop();" : ""} },`,
        ).replaceAll("\n", " ")} });`,
      ),
  },
  {
    name: "Fields of a constructor",
    size: 50,
    text: (size) =>
      withWrite(
        `class Report {
          ${each(size, (at) => `part${at}: { rows: number[] };`)}
          source: { rows: number[] };
          constructor(rows: number[]) {
            ${each(size, (at) => `this.part${at} = { rows: [] };`)}
            this.source = { rows };
          }
        }`,
        "new Report(this.items).source.rows.pop();",
      ),
  },
  {
    name: "Functions in a chain of calls",
    size: 1_000,
    text: (size) =>
      withWrite(
        `${each(size, (at) => `function step${at}(items: number[]): void { step${at + 1}(items); }`)}
        function step${size}(items: number[]): void { if (items.pop()) step0(items); }`,
        "step0(this.items);",
      ),
  },
  {
    name: "Branches that each assign a variable",
    size: 50,
    text: (size) =>
      withWrite(
        `function choose(kind: number, items: number[]) {
          let found = { items: [0] };
          ${each(size, (at) => `if (kind === ${at}) found = { items: [${at}] };`)}
          if (kind < 0) found = { items };
          return found;
        }`,
        "choose(1, this.items).items.pop();",
      ),
  },
];
