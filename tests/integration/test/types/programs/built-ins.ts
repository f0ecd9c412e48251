/// <reference types="node" />
import { asReadonly, copy, unwrap, type DeepReadonly } from "@constguard/readonly";
import { addDays, format } from "date-fns";
import { expectTypeOf } from "vitest";

type Point = { x: number };
type Seen = { readonly x: number };
declare function viewOf<T>(): DeepReadonly<T>;
declare const point: Point;

// Collections and promises
expectTypeOf<DeepReadonly<Map<Point, Point>>>().toEqualTypeOf<ReadonlyMap<Seen, Seen>>();
expectTypeOf<DeepReadonly<ReadonlyMap<1, Point>>>().toEqualTypeOf<ReadonlyMap<1, Seen>>();
expectTypeOf<DeepReadonly<Set<Point>>>().toEqualTypeOf<ReadonlySet<Seen>>();
expectTypeOf<DeepReadonly<Promise<Point[]>>>().toEqualTypeOf<Promise<readonly Seen[]>>();
viewOf<Map<Point, 1>>().get(point);

const weakMap = viewOf<WeakMap<Point[], Point>>();
expectTypeOf(weakMap.get(asReadonly([point]))).toEqualTypeOf<Seen | undefined>();
weakMap.set([point], point); // error 2339
weakMap.delete([point]); // error 2339
viewOf<WeakSet<Point>>().has(point);
viewOf<WeakSet<Point>>().add(point); // error 2339
viewOf<WeakRef<Point>>().deref()!.x = 1; // error 2540

// A subclass keeps what it adds.
declare class Registry extends Map<string, Point> {
  private secret;
  origin: Point;
  describe(): string;
}
const registry = viewOf<Registry>();
registry.describe() satisfies string;
registry.origin.x = 1; // error 2540
registry.get("a")!.x = 1; // error 2540
registry.clear(); // error 2339
for (const [, value] of registry) expectTypeOf(value).toEqualTypeOf<Seen>();

declare class Path extends Array<Point> {
  name: string;
}
viewOf<Path>().map(({ x }) => x) satisfies number[];
viewOf<Path>().name = "a"; // error 2540
viewOf<Path>()[0].x = 1; // error 2540
viewOf<Path>().pop(); // error 2339
viewOf<RegExpExecArray>().groups!.name = "a"; // error 2542

// A Date cannot be set, but goes wherever one is read.
const date = asReadonly(new Date());
date.getTime() + date.toISOString() + +date;
date.setFullYear(2000); // error 2684
date.setUTCHours(0); // error 2684
new Date(date).setFullYear(2000);
new Intl.DateTimeFormat().format(date);
format(addDays(date, 1), "P");

// Binary data
const bytes = asReadonly(new Uint8Array());
bytes[0] + bytes.length + bytes.reduce((a, b) => a + b) + Math.max(...bytes);
bytes.slice().fill(0);
new Uint8Array(bytes).set(bytes);
bytes[0] = 1; // error 2542
bytes.fill(0); // error 2339
bytes.set([1]); // error 2339
bytes.sort(); // error 2339
bytes.subarray(1).subarray(1)[0] = 1; // error 2542
viewOf<BigInt64Array>()[0] satisfies bigint;
viewOf<Buffer>().toString("hex") + viewOf<Buffer>().readUInt8();
viewOf<Buffer>().writeUInt8(1); // error 2339
viewOf<Buffer>().swap16(); // error 2339
viewOf<DataView>().getUint8(0);
viewOf<DataView>().setUint8(0, 1); // error 2551

// Others
const url = viewOf<URL>();
new URL("a", url).searchParams.set("a", url.searchParams.get("a")!);
new Headers(viewOf<Headers>()).append("a", "b");
url.hash = "a"; // error 2540
url.searchParams.set("a", "b"); // error 2684
viewOf<Headers>().append("a", "b"); // error 2684
"text".replace(viewOf<RegExp>(), "");
viewOf<RegExp>().lastIndex = 0; // error 2540
viewOf<Error>() satisfies Error;
viewOf<Error>().message = ""; // error 2540

// Each fits the type of its view, and comes back from it.
interface All {
  date: Date;
  bytes: Uint8Array;
  buffer: Buffer;
  data: DataView;
  raw: ArrayBuffer;
  weakMap: WeakMap<Point, Point[]>;
  weakSet: WeakSet<Point>;
  weakRef: WeakRef<Point>;
  url: URL;
  headers: Headers;
  pattern: RegExp;
  error: Error;
  signal: AbortSignal;
  registry: Registry;
  path: Path;
}
declare const all: All;
all satisfies DeepReadonly<All>;
const [source, mine] = [unwrap(asReadonly(all)), copy(asReadonly(asReadonly(all)))];
source satisfies All;
mine satisfies All;
mine.date.setTime(1);
mine.url.searchParams.set("a", "b");
expectTypeOf(mine.bytes).toEqualTypeOf<Uint8Array>();
expectTypeOf(mine.registry).toEqualTypeOf<Registry>();
