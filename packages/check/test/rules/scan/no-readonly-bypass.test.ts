import { cases } from "./cases.js";

const prelude = `import { nonmutating, readonly, type DeepReadonly } from "@constguard/readonly";
interface Point { x: number; tags: string[] }
function shift(point: Point) { point.x++; }
function tag(point: { tags: any }) { point.tags.push("a"); }`;

cases(
  "no-readonly-bypass",
  {
    "by way of a helper": `
      function draw(point: Readonly<Point>) {
        shift(point); // reported
      }
      const again = (point: Readonly<Point>) => draw(point);`,
    "by way of an alias": `
      function draw(point: { readonly x: number }) {
        const loose: { x: number } = point;
        loose.x = 1; // reported
      }`,
    "by way of Object.assign": `
      function draw(point: Readonly<Point>) {
        Object.assign(point, { x: 1 }); // reported
      }`,
    "as const, and Object.freeze": `
      const ORIGIN = { x: 0 } as const;
      const HOME = Object.freeze({ x: 0, tags: ["a"] });
      function zero(point: { x: number }) { point.x = 0; }
      function draw() {
        zero(ORIGIN); // reported
        shift(HOME); // reported
      }`,
    "exactly as deep as the type goes": `
      function draw(shallow: Readonly<Point>, deep: DeepReadonly<Point>) {
        tag(shallow);
        tag(deep); // reported
      }`,
    "by way of a method of a Readonly instance": `
      class Counter { n = 0; step() { this.n++; } }
      function step(counter: Counter) { counter.step(); }
      function show(counter: Readonly<Counter>) {
        step(counter); // reported
      }`,
    "an override of a const method": `
      class Shape {
        @readonly area() { return 0; }
        @nonmutating name() { return ""; }
      }
      class Square extends Shape {
        calls = 0;
        override area() {
          return this.calls++; // reported
        }
        override name() {
          this.calls = 0; // reported
          return "";
        }
        grow() { this.calls++; }
      }`,

    "what tsc reports": `
      function draw(point: Readonly<Point>, list: readonly number[]) {
        point.x = 1;
        list.push(1);
      }`,
    "a cast at the write": `
      function draw(point: Readonly<Point>, list: readonly number[]) {
        (point as Point).x = 1;
        (list as number[]).push(1);
        shift(point as Point);
      }`,
    "a helper that takes readonly off on purpose": `
      type Mutable<T> = { -readonly [K in keyof T]: T[K] };
      function move<P extends Mutable<Point>>(point: P) { point.x++; }
      function zero(point: Readonly<Point>) { (point as Point).x = 0; }
      function order(row: { readonly ids: readonly number[] }) { const ids = row.ids as number[]; ids.sort(); }
      function draw(point: Readonly<Point>, row: { readonly ids: readonly number[] }) { move(point); zero(point); order(row); }`,
    "an object that the function has just had made": `
      const origin = (): Readonly<Point> => ({ x: 0, tags: [] });
      function beside() { const point = origin(); shift(point); return point; }`,
    "a branch for a Set, where the caller has a list": `
      function withZero(all: readonly number[] | Set<number>) {
        const set = all instanceof Set ? all : new Set(all);
        set.add(0);
      }
      function count(all: readonly number[]) { withZero(all); }`,
    "an object that changes what its interface calls readonly": `
      interface Line { readonly isOpen: boolean; close(): void }
      class Phone implements Line { isOpen = true; close() { this.isOpen = false; } }
      function hangUp(line: Line) { line.close(); }
      function end(line: Line) { hangUp(line); }`,
    "a mixin": `
      class Pin { readonly x = 0; }
      function mix(methods: object) { Object.assign(Pin.prototype, methods); }`,
    "another property": `
      function draw(point: { readonly id: number; x: number; tags: string[] }) {
        shift(point);
        Object.assign(point, { x: 1 });
      }`,
    "a copy": `
      function draw(point: Readonly<Point>) { shift({ ...point }); }`,
    "a constructor that fills its object": `
      class Pin {
        readonly x!: number;
        constructor(from: { x: number }) { Object.assign(this, from); }
      }`,
  },
  { prelude },
);
