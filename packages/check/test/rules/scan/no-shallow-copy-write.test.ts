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
