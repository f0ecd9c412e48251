import { asReadonly, copy, unwrap, type DeepReadonly, type Mutable } from "@constguard/readonly";
import { expectTypeOf } from "vitest";

export class Order {
  #secret = 1;
  private note = "";
  protected tax = 0;
  lines = [{ price: 1 }];
  shipped?: Date;
  total(): number {
    return this.#secret;
  }
  pick<K extends "lines" | "shipped">(key: K): Order[K] {
    return this[key];
  }
  equals(other: DeepReadonly<Order>): boolean {
    return other.total() === this.total();
  }
  get view() {
    return asReadonly(this);
  }
  count(): number {
    asReadonly(this).lines.pop(); // error 2339
    return asReadonly(this).lines.length;
  }
}
class RushOrder extends Order {
  fees = [1];
}

// A view has the public members. Exporting it needs no annotation.
export const view = asReadonly(new Order());
expectTypeOf<keyof typeof view>().toEqualTypeOf<keyof Order>();
expectTypeOf(view.pick("shipped")).toEqualTypeOf<Date | undefined>();
view.lines[0].price = 2; // error 2540
view.shipped = new Date(); // error 2540
view.note; // error 2339
view.view.lines.pop(); // error 2339

// A reader takes the object, its view, and those of a subclass. A writer takes no view.
declare function read(order: DeepReadonly<Order>): void;
declare function write(order: Order): void;
read(new Order());
read(view);
read(new RushOrder());
read(asReadonly(new RushOrder()));
view.equals(view);
write(view); // error 2345
view satisfies DeepReadonly<RushOrder>; // error 1360
view satisfies DeepReadonly<{ lines: { price: number }[] }>;
expectTypeOf(asReadonly(view)).toEqualTypeOf<typeof view>();

// The class comes back, private members and all.
const source = unwrap(view);
expectTypeOf(source).toEqualTypeOf<Order>();
const copies = copy(asReadonly({ orders: [new Order()], last: view as typeof view | null }));
expectTypeOf(copies).toEqualTypeOf<{ orders: Order[]; last: Order | null }>();
write(unwrap(view));
write(copy(new Order()));
unwrap<Order>(view) satisfies Order;
unwrap<RushOrder>(view); // error 2769
export const text: string = unwrap(view); // error 2322
export const rush: RushOrder = copy(view); // error 2741

interface Settings {
  readonly name: string;
  readonly paths: readonly string[];
}
const settings = copy({} as DeepReadonly<Settings>);
settings.name = settings.paths.pop()!;

// Classes can hold views of themselves and of each other.
class Folder {
  parent?: DeepReadonly<Folder>;
  owners: DeepReadonly<Owner>[] = [];
  names = ["a"];
}
class Owner {
  home: DeepReadonly<Folder> = new Folder();
}
new Folder().parent!.owners[0].home.names.pop(); // error 2339
asReadonly(new Owner()).home.parent!.names.pop(); // error 2339

// Unions of interfaces narrow.
interface Circle {
  kind: "circle";
  centre: number[];
}
interface Square {
  kind: "square";
  corner: number[];
}
declare const shape: DeepReadonly<Circle | Square>;
if (shape.kind === "circle") expectTypeOf(shape.centre).toEqualTypeOf<readonly number[]>();

// Mutable<T>
export class Catalogue {
  hits: Mutable<number> = 0;
  isWarm: Mutable<boolean> = false;
  cache: Mutable<Map<string, number[]>> = new Map();
  log: Mutable<{ text: string }[]> = [];
  counts: Mutable<Record<string, number>> = {};
  last?: Mutable<Date | null>;
  names = ["a"];
  anything: any;
  something: unknown;
  byKey: Record<PropertyKey, true> = {};
}
export const catalogue = asReadonly(new Catalogue());
catalogue.hits++;
catalogue.hits = Math.abs(catalogue.hits);
catalogue.isWarm = !catalogue.isWarm;
catalogue.cache.set("a", []).get("a")!.push(1);
catalogue.cache.get("a")!.push(1);
catalogue.cache = new Map();
catalogue.log.push({ text: "a" });
catalogue.log[0].text = "b";
catalogue.log = catalogue.log.filter(({ text }) => text);
catalogue.counts.tea = 1;
catalogue.last?.setTime(1);
catalogue.last = null;
asReadonly({ all: [catalogue] }).all[0].hits++;
catalogue.hits = "many"; // error 2322
catalogue.names.pop(); // error 2339
catalogue.anything = 1; // error 2540
catalogue.something = 1; // error 2540
catalogue.byKey = {}; // error 2540
new Catalogue() satisfies DeepReadonly<Catalogue>;
const catalogueCopy = copy(catalogue);
catalogueCopy satisfies Catalogue;

interface Tree {
  [name: string]: Tree | number[];
}
declare const tree: DeepReadonly<Tree>;
tree.leaf = []; // error 2542
