import { asReadonly, isReadonly, readonly } from "@constguard/readonly";
import { expect, test } from "vitest";
import { z } from "zod";
import { Customer, makeOrder, orderAndView } from "./order.js";

const line = z.strictObject({
  name: z.string(),
  price: z.number().positive(),
  options: z.record(z.string(), z.enum(["large", "small"])),
});
const schema = z.object({
  id: z.int(),
  customer: z.instanceof(Customer),
  placed: z.date().min(new Date("2024-01-01")),
  lines: z.array(line).min(1),
  stock: z.map(z.string(), z.object({ left: z.number() })),
  coupons: z.set(z.string()),
  pattern: z.instanceof(RegExp),
  digest: z.instanceof(Uint8Array),
  note: z.string().default("none"),
});

test("a view parses as its source does", () => {
  expect(schema.parse(orderAndView().view)).toEqual({ ...makeOrder(), note: "none" });
});

test("what zod builds is the caller's, and what it passes on stays a view", () => {
  const { order, view } = orderAndView();
  const parsed = schema.parse(view);
  parsed.lines[0].options.size = "small";
  parsed.stock.clear();
  expect([parsed.customer, parsed.placed].map(isReadonly)).toEqual([true, true]);
  expect(order).toEqual(makeOrder());
});

test("a view gets the same issues as its source", () => {
  const { order, view } = orderAndView();
  Object.assign(order.lines[1], { price: -1, extra: true });
  order.placed.setTime(NaN);
  const { issues } = schema.safeParse(view).error!;
  expect(issues.map(({ path }) => path.join("."))).toEqual(["placed", "lines.1.price", "lines.1"]);
  expect(issues).toEqual(schema.safeParse(order).error!.issues);
});

test("tuples, unions and async refinements read a view", async () => {
  const shape = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("dot") }),
    z.object({ kind: z.literal("line"), ends: z.tuple([z.number(), z.number()]) }),
  ]);
  const checked = shape.refine(async ({ kind }) => kind === "line");
  const source = { kind: "line", ends: [1, 2] };
  expect(await checked.parseAsync(asReadonly(source))).toEqual(source);
  expect((await checked.safeParseAsync(asReadonly({ kind: "dot" }))).success).toBe(false);
});

test("an instance of a @readonly class parses", () => {
  @readonly
  class Size {
    sides = [2, 3];
  }
  expect(z.object({ sides: z.array(z.int()) }).parse(new Size())).toEqual({ sides: [2, 3] });
});

test("a transform that changes its input is refused", () => {
  const sorted = z.preprocess((list: number[]) => list.sort(), z.array(z.number()));
  expect(() => sorted.parse(asReadonly([2, 1]))).toThrow("Cannot call sort()");
});
