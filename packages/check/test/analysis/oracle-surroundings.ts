/** The helpers that the grammar calls, and the start of the class that gets the methods. */
export const surroundings = `
interface Item { count?: number; tags: string[] }
export const coins: boolean[] = [];
export const kept: Item[] = [];
export const known = { item: undefined as Item, all: new Set<Item>() };
declare const anItem: Item, aList: Item[];
function makeItem(): Item { return { count: 1, tags: ["old"] }; }
function same<T>(value: T): T { return value; }
function second<T>(_: T, value: T): T { return value; }
function pair<T>(one: T, other: T): [T, T] { return [one, other]; }
function tagged<T>(_: TemplateStringsArray, value: T): T { return value; }
function recurse<T>(value: T, depth: number): T { return depth > 0 ? recurse(value, depth - 1) : value; }
async function later<T>(value: T): Promise<T> { await null; return value; }
function put<T>(holder: { held: T }, value: T) { holder.held = value; }
function failIf(fails: boolean) { if (fails) throw new RangeError(); }
function clone(item: Item): Item { return { count: item.count, tags: item.tags.slice() }; }
function twin<T>(value: T): T {
  if (typeof value !== "object") return value;
  const made: any = Array.isArray(value) ? [] : {};
  for (const key of Object.keys(value)) made[key] = twin(value[key]);
  return made;
}
function pour(from: any, into: any): void {
  for (const key of Object.keys(from)) {
    if (typeof from[key] === "object") pour(from[key], into[key]);
    else into[key] = from[key];
  }
}
function walk(list: Item[], visit: (item: Item) => Item | void): void {
  for (let at = 0; at < list.length; at++) { const other = visit(list[at]); if (other) list[at] = other; }
}
function apply<T, U>(value: T, change: (value: T) => U): U { return change(value); }
function listOf<T>(...items: T[]): T[] { return items; }
function head<T>(list: T[]): T { return list[0]; }
function gather<T>(list: T[]): T[] { const all: T[] = []; for (const one of list) all.push(one); return all; }
function* each<T>(list: T[]) { yield* list; }
function bump(item: Item) { item.count = 7; }
function drop(list: Item[]) { list.splice(0, 1); }
class Bumper { constructor(item: Item) { if (new.target) item.count = 7; } }
function ownTags(item: Item) { item.tags = [...item.tags]; }
function swap<T>(both: { held: T; own: T }) { [both.held, both.own] = [both.own, both.held]; }
function compose<T>(first: (value: T) => T, then: (value: T) => T) { return (value: T) => then(first(value)); }
class Box<T> {
  constructor(private content: T) {}
  open() { return this.content; }
  refill(content: T) { this.content = content; return this; }
}
class Copier<T> extends Box<T> { constructor(content: T) { super(twin(content)); } }
class Crate<T> extends Box<T> { constructor(content: T) { super(content); } open() { return super.open(); } }
class Base { own = makeItem(); inherited() { return this.own; } }
export class Subject extends Base {
  item = makeItem();
  items = [makeItem()];
  nested = { items: [makeItem()] };
  byId = new Map([[1, makeItem()]]);
  get first() { return this.items[0]; }
  all() { return this.items; }
`;
