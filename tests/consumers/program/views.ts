import {
  asReadonly,
  borrow,
  configure,
  copy,
  isReadonly,
  same,
  unwrap,
  withReadonlyArgs,
} from "@constguard/readonly";
import { loose, show } from "./report.js";

export async function run(): Promise<void> {
  const order = {
    lines: [{ price: 3 }, { price: 1 }],
    stock: new Map([["tea", { left: 2 }]]),
    tags: new Set(["new"]),
    due: new Date(1234),
    bytes: new Uint8Array([1, 2]),
    pattern: /t/g,
    link: new URL("https://example.com/?page=1"),
    later: Promise.resolve({ sent: false }),
  };
  const view = asReadonly(order);
  await show("read", () => [
    view.lines.map((line) => line.price),
    [...view.stock],
    view.tags.has("new"),
    new Date(loose(view.due)).getTime(),
    [...view.bytes],
    "tt".replace(loose(view.pattern), "s"),
    view.link.searchParams.get("page"),
  ]);
  await show("identity", () => [isReadonly(view), same(view, order), unwrap(view) === order]);
  await show("set", () => (loose(view).lines[1].price = 0));
  await show("delete", () => delete loose(view).due);
  await show("array", () => loose(view).lines.sort());
  await show("map", () => loose(view).stock.clear());
  await show("set of tags", () => loose(view).tags.add("old"));
  await show("date", () => loose(view).due.setTime(0));
  await show("typed array", () => loose(view).bytes.fill(0));
  await show("url", () => loose(view).link.searchParams.set("page", "2"));
  await show("url setter", () => (loose(view).link.hash = "top"));
  await show("promise", async () => isReadonly(await view.later));
  await show("argument", () => withReadonlyArgs((list: number[]) => list.pop())([1]));
  await show("borrow", () => borrow(order, (lent) => () => lent.lines)());
  await show("copy", () => [copy(view.lines).push({ price: 9 }), order.lines.length]);
  await show("warn mode", () => {
    const seen: unknown[] = [];
    const previous = configure({ mode: "warn", onViolation: ({ code }) => seen.push(code) });
    loose(view).lines.pop();
    configure(previous);
    return [seen, order.lines.length];
  });
}
