import { Decimal128, EJSON, Long, ObjectId, serialize, UUID } from "bson";
import { createContext, createElement as h, cloneElement, Children, memo, useContext } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { z as z4 } from "zod";
import { z as z3 } from "zod3";
import type { Sample, Samples } from "../support/sample.js";

const HEX = "507f1f77bcf86cd799439011";

const schemaOf = (z): Sample => ({
  make: () =>
    z.object({
      name: z.string().min(2),
      role: z.enum(["a", "b"]),
      tags: z.array(z.string()).default([]),
    }),
  reads: [
    (s) => s.parse({ name: "Al", role: "a" }),
    (s) => s.safeParse({ name: 1 }).error.issues.length,
    (s) => [Object.keys(s.shape), s.shape.role.options, s.keyof().options, s.isOptional()],
    (s) => s.extend({ age: z.number() }).partial().pick({ age: true }).parse({ age: 1 }),
    (s) => z.array(s).safeParse([{ name: "Al", role: "c" }]).success,
    (s) => s["~standard"].validate({ name: "Al", role: "b" }),
  ],
});

const errorOf = (z): Sample => ({
  make: () => z.object({ name: z.string() }).safeParse({}).error,
  reads: [(e) => e.message, (e) => [e.issues[0].path, e.flatten(), e.format(), String(e)]],
  writes: [(e) => e.issues.pop()],
  state: (e) => e.issues,
});

const failureOf = (z): Sample => ({
  make: () => z.object({ name: z.string() }).safeParse({}),
  reads: [
    (result) => [result.success, result.error.issues[0].path[0], result.error === result.error],
  ],
});

const Theme = createContext("light");
const Label = memo(({ item }: any) => h("b", null, useContext(Theme), item.name));

export const values: Samples = {
  "a schema of zod 3": schemaOf(z3),
  "a schema of zod 4": schemaOf(z4),
  "an error of zod 3": errorOf(z3),
  "an error of zod 4": errorOf(z4),
  "a failed safeParse of zod 3": failureOf(z3),
  "a failed safeParse of zod 4": failureOf(z4),
  bson: {
    make: () => ({
      id: new ObjectId(HEX),
      price: Decimal128.fromString("1.50"),
      count: Long.fromNumber(7),
      key: new UUID("123e4567-e89b-42d3-a456-426614174000"),
    }),
    reads: [
      ({ id }) => [id.toHexString(), String(id), id.getTimestamp(), ObjectId.isValid(id)],
      ({ id }) => [id.equals(HEX), new ObjectId(HEX).equals(id), String(new ObjectId(id))],
      (all) => [JSON.stringify(all), EJSON.stringify(all), [...serialize(all)]],
    ],
  },
  "React's elements and contexts": {
    make: () => ({
      Theme,
      tree: h(Theme, { value: "dark" }, h(Label, { item: { name: "tea" } }), [h("i", { key: 1 })]),
    }),
    reads: [
      ({ tree }) => renderToStaticMarkup(h("p", null, tree)),
      ({ tree }) => renderToStaticMarkup(cloneElement(tree, { value: "blue" })),
      ({ tree }) => [Children.toArray(tree.props.children).length, tree.type === Theme],
      ({ tree }) => tree.props.children[0].type === Label,
      (it) => renderToStaticMarkup(h(it.Theme, { value: "red" }, h(Label, { item: {} }))),
      (it) => renderToStaticMarkup(h(it.Theme.Consumer, null, (theme) => theme)),
    ],
    writes: [({ tree }) => (tree.props.children[0].props.item.name = "milk")],
    state: ({ tree }) => tree.props.children[0].props.item,
  },
};
