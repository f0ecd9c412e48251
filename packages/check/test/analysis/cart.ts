/** A class with state of many kinds, and helpers that do and do not write, around some members. */
export const cartWith = (members) => `
interface Line { sku: string; quantity: number; tags: string[] }
class Point {
  constructor(public x = 0, public y = 0) {}
  move(by: number) { this.x += by; return this; }
  moved(by: number) { return new Point(this.x + by, this.y); }
  clone() { return new Point(this.x, this.y); }
  copyTo(out: Point) { out.x = this.x; out.y = this.y; return out; }
}
class Box<T> {
  constructor(public content: T) {}
  put(content: T) { this.content = content; }
  open() { return this.content; }
}
class Sorter {
  private list: number[];
  constructor(list: number[]) { this.list = list; }
  run() { return this.list.sort(); }
}
class Collector {
  private all: Line[] = [];
  add(line: Line) { this.all.push(line); return this; }
  clearTags() { for (const line of this.all) line.tags.length = 0; }
  done() { return this.all; }
}
function identity<T>(value: T): T { return value; }
function first<T>(list: readonly T[]): T { return list[0]!; }
function each<T>(list: readonly T[], visit: (item: T) => void) { for (const item of list) visit(item); }
function mapped<T, U>(list: readonly T[], change: (item: T) => U) { const out: U[] = []; each(list, (item) => out.push(change(item))); return out; }
function empty(line: Line) { line.quantity = 0; }
function append<T>(out: T[], item: T) { out.push(item); }
function swap<T>(list: T[], i: number, j: number) { [list[i], list[j]] = [list[j]!, list[i]!]; }
function sorted(list: number[], inPlace = false) { return (inPlace ? list : [...list]).sort(); }
function cloneLine(line: Line): Line { return { ...line, tags: [...line.tags] }; }
const bump = (point: Point) => { point.x++; };
interface Tree { size: number; children: Tree[]; parent?: Tree }
function even(tree: Tree, depth: number) { tree.children.forEach((child) => odd(child, depth)); }
function odd(tree: Tree, depth: number) { if (depth === 0) tree.size = 0; else even(tree, depth - 1); }
function collect(tree: Tree, out: Tree[] = []) { out.push(tree); for (const child of tree.children) collect(child, out); return out; }
class Base {
  touched = 0;
  touch() { this.touched++; }
  describe() { return "cart"; }
}
export class Cart extends Base {
  count = 0;
  note?: string;
  lines: Line[] = [];
  numbers = [3, 1, 2];
  grid = [[1]];
  origin = new Point();
  spare?: Point;
  state = { items: [1], user: { name: "" } };
  bySku = new Map<string, Line>();
  groups = new Map<string, Line[]>();
  record: Record<string, Line> = {};
  seen = new Set<Line>();
  due = new Date();
  bytes = new Uint8Array(4);
  url = new URL("https://example.com");
  word = /a/;
  everyWord = /a/g;
  tree: Tree = { size: 1, children: [] };
  later = Promise.resolve(new Point());
  cursor = [1].values();
  loose: any;
  onChange = (_: number) => {};
  #secret: number[] = [];
  @mutable hits = 0;
  @mutable memo = new Map<string, number[]>();
  increment = () => ++this.count;
  get next() { return ++this.count; }
  get firstLine() { return this.lines[0]!; }
  set total(value: number) { this.count = value; }
  clear() { this.lines = []; }
  allLines() { return this.lines; }
  lineList() { return [...this.lines]; }
  #forget() { this.#secret.pop(); }
  *eachLine() { yield* this.lines; }
  *[Symbol.iterator]() { for (const line of this.lines) yield line; }
  clone() { const cart = new Cart(); cart.lines = this.lines.map(cloneLine); cart.origin = this.origin.clone(); return cart; }
  @mutable record1() { this.count++; }
  @lazy get index() { this.count++; return this.lines.map((line) => line.sku); }
${members}
}
`;
