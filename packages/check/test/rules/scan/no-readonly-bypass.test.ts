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
