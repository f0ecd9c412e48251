import { cases } from "./cases.js";

const prelude = `import _ from "lodash";
interface Order { id: number; address: { city: string }; lines: { price: number }[] }`;

cases(
  "no-shallow-copy-write",
  {
    "a spread": `
      function moved(order: Order, city: string) {
        const next = { ...order };
        next.id++;
        next.address.city = city; // reported
        return next;
      }`,
    "a copy that takes the argument's name": `
      function extended(order: Order) {
        order = Object.assign({}, order);
        order.lines.push({ price: 1 }); // reported
        return order;
      }`,
    "lodash's clone": `
      function moved(order: Order) {
        const next = _.clone(order);
        delete (next.address as { city?: string }).city; // reported
        return next;
      }`,
    "the elements of a copied list": `
      function halved(lines: Order["lines"]) {
        const next = lines.slice();
        for (const line of next) line.price /= 2; // reported
        return next;
      }
      function doubled(lines: Order["lines"]) {
        return [...lines].map((line) => {
          line.price *= 2; // reported
          return line;
        });
      }`,
    "the rows of a grid": `
      function played(grid: string[][], row: number) {
        const next = [...grid];
        next[row]![0] = "x"; // reported
        return next;
      }`,
    "a helper that writes below the copy": `
      function move(order: Order) { order.address.city = "Ely"; }
      function moved(order: Order) {
        const next = { ...order };
        move(next); // reported
        return next;
      }
      const again = (order: Order) => moved(order);`,
    "one copy is one report": `
      function emptied(order: Order) {
        const next = { ...order };
        next.address.city = ""; // reported
        next.lines.length = 0;
        return next;
      }`,
    "a path with a variable in it": `
      function priced(order: Order, at: number) {
        return _.set({ ...order }, \`lines[\${at}].price\`, 1); // reported
      }`,
    "a copy that a constructor keeps": `
      class Shipment {
        order: Order;
        constructor(order: Order) { this.order = { ...order }; }
        renumber() { this.order.id++; }
        redirect(city: string) {
          this.order.address.city = city; // reported
        }
      }`,
    "a copy of a field": `
      class Shop {
        constructor(private order: Order) {}
        quote() {
          const draft = { ...this.order };
          draft.lines.pop(); // reported
          return draft;
        }
      }`,

    "a part that was itself copied": `
      function moved(order: Order) {
        const next = { ...order, address: { ...order.address } };
        next.address.city = "Ely";
        next.lines = next.lines.map((line) => ({ ...line }));
        next.lines[0]!.price = 0;
        return next;
      }`,
    "a copy of the function's own object": `
      function made() {
        const first = { tags: ["a"] };
        const second = { ...first };
        second.tags.push("b");
        return second;
      }`,
    "a list that is copied only to be walked safely, or in order": `
      class Timers {
        all = new Set<{ isLive: boolean }>();
        stop() { for (const timer of [...this.all]) timer.isLive = false; }
      }
      function rank(players: { score: number; rank: number }[]) {
        const ordered = [...players].sort((a, b) => b.score - a.score);
        ordered.forEach((player, at) => { player.rank = at; });
      }`,
    "a copy that goes back to the same field": `
      class Shop {
        constructor(private order: Order) {}
        move() {
          this.order = { ...this.order };
          this.order.address.city = "Ely";
        }
      }`,
    "new objects that lodash's map makes": `
      function totals(lines: Order["lines"]) {
        const rows = _.map([...lines], (line) => ({ from: line, total: 0 }));
        for (const row of rows) row.total = 1;
        return rows;
      }`,
    "an instance that takes over its argument's properties": `
      class Model {
        address!: Order["address"];
        constructor(order: Order) { Object.assign(this, order); this.address.city ||= "Ely"; }
      }`,
    "a part that is an instance of a class": `
      class Printer { page = 0; print() {} }
      function run(options: { printer: Printer }) {
        const all = { ...options };
        all.printer.page = 1;
        return all;
      }`,
    "elements that are known by an interface which a class implements": `
      interface Player { gold: number; move(): void }
      class Knight implements Player { gold = 0; move() {} }
      function reward(game: { players: Player[] }) {
        const winners = game.players.slice();
        for (const winner of winners) winner.gold++;
        return winners;
      }`,
    "an instance that may have come from a copy": `
      class Pen { width = 1; draw() {} }
      class Canvas {
        tools: { pen?: Pen } = {};
        use(packs: { pen?: { width: number } }[]) {
          packs.forEach((pack) => {
            const tools = { ...pack } as { pen?: Pen };
            if (pack.pen) {
              const pen = this.tools.pen ?? new Pen();
              pen.width = pack.pen.width;
              tools.pen = pen;
            }
            this.tools = { ...this.tools, ...tools };
          });
        }
      }`,
    "a recursive merge into its first argument": `
      export function merge(into: any, from: any) {
        for (const key of Object.keys(from)) {
          if (from[key] instanceof Object) Object.assign(from[key], merge(into[key], from[key]));
        }
        Object.assign(into || {}, from);
        return into;
      }`,
    "some of the elements, or the elements in another collection": `
      function free(lines: Iterable<{ price: number }>) { for (const line of lines) line.price = 0; }
      function firstTwo(lines: Order["lines"]) { free(lines.slice(0, 2)); free(new Set(lines)); }`,
    "an object that is built for a call which writes far down": `
      function tidy(order: Pick<Order, "lines">) { order.lines.sort(); }
      function save(order: Pick<Order, "lines"> & { id?: number }) { tidy(order); }
      function add(order: Order) { save({ ...order, id: 0 }); }
      function put(order: Order) { const { id, ...rest } = order; save(rest); }`,
    "a collaborator that the copy carries along": `
      class Counter { n = 0; next() { return this.n++; } }
      function child(context: { depth: number; ids: Counter; box: HTMLElement }) {
        const inner = { ...context, depth: context.depth + 1 };
        inner.box.hidden = true;
        return inner.ids.next();
      }`,
  },
  { prelude },
);
