import { deferred, isInitialized, lazy, memoize, reset } from "@constguard/lazy";
import { asReadonly, isReadonly, readonly } from "@constguard/readonly";
import { show } from "./report.js";

let runs = 0;

class Report {
  #factor = 2;
  rows = [1, 2];
  @lazy static get defaults(): number {
    return ++runs;
  }
  @lazy get doubled(): number[] {
    runs++;
    return this.rows.map((row) => row * this.#factor);
  }
  @lazy({ dependsOn: (self: Report) => [self.rows.length] }) get count(): number {
    return this.rows.length;
  }
  @lazy() get circular(): number {
    return this.circular;
  }
  @memoize scaled(by: number): number {
    runs++;
    return by * this.#factor;
  }
  @memoize({ max: 1 }) stamp(_name: string): number {
    return ++runs;
  }
}

@readonly
class Circle {
  constructor(public radius: number) {}
  @lazy get box(): number[] {
    runs++;
    return [this.radius * 2];
  }
}

const counted = (action: () => unknown) => (): unknown => {
  runs = 0;
  return { gives: action(), runs };
};

export async function run(): Promise<void> {
  const report = new Report();
  const view = asReadonly(report);
  const circle = new Circle(1);
  const cases: Record<string, () => unknown> = {
    getter: () => [view.doubled, isReadonly(view.doubled), isReadonly(report.doubled)],
    hidden: () => [Object.keys(report), isInitialized(report, "doubled")],
    reset: () => (reset(report, "doubled"), report.doubled),
    static: () => [Report.defaults, Report.defaults],
    dependsOn: () => [report.count, report.rows.push(3), report.count],
    cycle: () => report.circular,
    memoize: () => [view.scaled(2), report.scaled(2), report.scaled(3)],
    max: () => ["a", "a", "b", "a"].map((name) => report.stamp(name)),
    "readonly class": () => [circle.box, isReadonly(circle.box)],
    deferred: () => [deferred(() => [++runs]) && runs, deferred(() => new Set([++runs])).has(1)],
    value() {
      const value = lazy(() => ++runs);
      return [value.initialized, value.value, value.value];
    },
  };
  for (const [label, action] of Object.entries(cases)) await show(label, counted(action));
}
