// Const methods for the comparison of static checkers. Running them tells which ones write.
import { readonly } from "@constguard/readonly";

interface Line {
  price: number;
}

const first = <T>(list: T[]): T => list[0]!;

function reprice(line: Line): void {
  line.price = 0;
}

export class Order {
  lines: Line[] = [{ price: 2 }, { price: 1 }];
  byName = new Map<string, Line>([["tea", { price: 3 }]]);
  due = new Date(0);
  count = 0;

  touch(): void {
    this.count++;
  }

  @readonly assigns(): void {
    this.count = 1;
  }
  @readonly sorts(): void {
    this.lines.sort((a, b) => a.price - b.price);
  }
  @readonly clearsMap(): void {
    this.byName.clear();
  }
  @readonly movesDate(): void {
    this.due.setTime(1);
  }
  @readonly writesThroughAlias(): void {
    const { lines } = this;
    lines.pop();
  }
  @readonly writesInLoop(): void {
    for (const line of this.lines) line.price++;
  }
  @readonly writesElementOfCopy(): void {
    [...this.lines][0]!.price = 0;
  }
  @readonly callsWriter(): void {
    this.touch();
  }
  @readonly passesToWriter(): void {
    reprice(this.lines[0]!);
  }
  @readonly writesResultOfHelper(): void {
    first(this.lines).price = 0;
  }

  @readonly sums(): number {
    return this.lines.reduce((sum, line) => sum + line.price, 0);
  }
  @readonly looksUp(): number | undefined {
    return this.byName.get("tea")?.price;
  }
  @readonly sortsSpread(): Line[] {
    return [...this.lines].sort((a, b) => a.price - b.price);
  }
  @readonly sortsFiltered(): Line[] {
    return this.lines.filter((line) => line.price > 0).sort((a, b) => a.price - b.price);
  }
  @readonly sortsNamedCopy(): Line[] {
    const lines = this.lines.slice();
    return lines.sort((a, b) => a.price - b.price);
  }
  @readonly collects(): number[] {
    const prices: number[] = [];
    for (const line of this.lines) prices.push(line.price);
    return prices;
  }
  @readonly counts(): number {
    let total = 0;
    for (const line of this.lines) total += line.price;
    return total;
  }
  @readonly movesOwnDate(): Date {
    const due = new Date(this.due);
    due.setTime(1);
    return due;
  }
  @readonly passesCopyToWriter(): void {
    reprice({ ...this.lines[0]! });
  }
  @readonly changesClone(): Line {
    const line = { ...this.lines[0]! };
    line.price = 0;
    return line;
  }
}
