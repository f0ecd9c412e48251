import { asReadonly, guarded, isReadonly, mutable, readonly } from "@constguard/readonly";
import { loose, show } from "./report.js";

@readonly
class Point {
  static origin = new Point(0);
  static of(x: number): Point {
    return new Point(x);
  }
  trail: number[] = [];
  constructor(public x: number) {
    this.trail.push(x);
  }
  moved(by: number): Point {
    return new Point(this.x + by);
  }
}

@readonly()
class Named extends Point {
  label = "home";
}

@mutable
class Cursor extends Point {}

class Undeclared extends Point {}

@mutable()
class Log {
  lines: string[] = [];
}

@guarded
class Order {
  @readonly static currencies = ["EUR"];
  @readonly items: string[] = [];
  @readonly id: number;
  @readonly note?: string;
  @readonly({ deep: false }) scratch: number[] = [];
  @readonly({ reassign: true }) address = { city: "Oslo" };
  @mutable hits = 0;
  log = new Log();
  constructor() {
    this.items.push("tea");
    this.id = 1;
    this.id++;
  }
}

@guarded({ strict: true })
class Strict {
  @readonly marked(): number {
    return 1;
  }
  unmarked(): number {
    return 2;
  }
}

export async function run(): Promise<void> {
  const point = new Point(1);
  await show("instance", () => [point.x, point.trail, point instanceof Point, isReadonly(point)]);
  await show("write", () => (point.x = 2));
  await show("deep write", () => point.trail.push(2));
  await show("made inside", () => [Point.origin, Point.of(1), point.moved(1)].map(isReadonly));
  await show("subclass", () => (new Named(1).label = "work"));
  await show("mutable subclass", () => ++new Cursor(1).x);
  await show("undeclared subclass", () => new Undeclared(1));

  const order = new Order();
  await show("guarded", () => [order.items, order.id, isReadonly(order)]);
  await show("enumerable", () => Object.keys(order).includes("items"));
  await show("field", () => (order.id = 9));
  await show("field contents", () => order.items.push("milk"));
  await show("unset field", () => (order.note = "late"));
  await show("shallow field", () => order.scratch.push(1));
  await show("shallow field set", () => (order.scratch = []));
  await show("reassign", () => (order.address = { city: "Rome" }));
  await show("reassigned contents", () => (order.address.city = "Bern"));
  await show("static", () => (Order.currencies = []));
  await show("static contents", () => Order.currencies.push("USD"));
  await show("mutable field", () => ++loose(asReadonly(order)).hits);
  await show("mutable class", () => loose(asReadonly(order)).log.lines.push("read"));
  await show("strict marked", () => asReadonly(new Strict()).marked());
  await show("strict unmarked", () => asReadonly(new Strict()).unmarked());
}
