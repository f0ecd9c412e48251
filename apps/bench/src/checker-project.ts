// A generated project for timing the checker: modules of a shop, each calling into an earlier one.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function moduleText(id: number): string {
  const parent = id >> 1;
  const inherited = id === 0 ? "0" : `weigh${parent}(lines)`;
  return `import { asReadonly, readonly } from "@constguard/readonly";
${id === 0 ? "" : `import { weigh${parent} } from "./module${parent}.js";`}

export interface Line${id} {
  sku: string;
  cents: number;
  tags: string[];
}

export function weigh${id}(lines: readonly Line${id}[]): number {
  let sum = ${inherited};
  for (const { cents, tags } of lines) sum += cents * tags.length;
  return sum;
}

function groupInto(groups: Map<string, Line${id}[]>, line: Line${id}): void {
  for (const tag of line.tags) {
    const group = groups.get(tag) ?? [];
    group.push(line);
    groups.set(tag, group);
  }
}

export class Order${id} {
  lines: Line${id}[] = [];
  placed = new Date(0);
  notes = new Map<string, string>();

  add(sku: string, cents: number): this {
    const found = this.lines.find((line) => line.sku === sku);
    if (found) found.cents += cents;
    else this.lines.push({ sku, cents, tags: [] });
    return this;
  }

  @readonly get total(): number {
    return this.lines.reduce((sum, line) => sum + line.cents, 0) + weigh${id}(this.lines);
  }

  @readonly dearest(count: number): string[] {
    const sorted = [...this.lines].sort((a, b) => b.cents - a.cents);
    return sorted.slice(0, count).map(({ sku }) => this.notes.get(sku) ?? sku);
  }

  @readonly tagCounts(): Record<string, number> {
    const groups = new Map<string, Line${id}[]>();
    for (const line of this.lines) groupInto(groups, line);
    return Object.fromEntries([...groups].map(([tag, group]) => [tag, group.length]));
  }

  @readonly due(days: number): Date {
    const date = new Date(this.placed);
    date.setDate(date.getDate() + days);
    return date;
  }
}

export function describe${id}(order: Order${id}): string {
  const view = asReadonly(order);
  return view.dearest(3).join(", ") + view.total;
}
`;
}

/** Writes a project of at least this many lines. */
export function writeProject(folder: string, lines: number): void {
  mkdirSync(join(folder, "src"), { recursive: true });
  const compilerOptions = {
    target: "ES2022",
    module: "NodeNext",
    strict: true,
    skipLibCheck: true,
    types: [],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const linesInModule = moduleText(0).split("\n").length - 1;
  for (let id = 0; id * linesInModule < lines; id++) {
    writeFileSync(join(folder, `src/module${id}.ts`), moduleText(id));
  }
}
