import { asReadonly, readonly } from "@constguard/readonly";
import { Component, createContext, createElement as h, useContext, useState } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { makeOrder, orderAndView } from "./order.js";

const Line = ({ name, price }: any) => h("li", null, `${name}: ${price}`);

const Receipt = ({ order }: any) =>
  h(
    "section",
    { title: order.customer.greet(), "data-day": order.placed.toISOString().slice(0, 10) },
    h("ul", null, ...order.lines.map((line: any) => h(Line, line))),
    h("p", null, order.customer.tags),
    h("p", null, order.coupons),
  );

const receipt =
  '<section title="Hello, Ada" data-day="2024-02-28"><ul><li>tea: 3</li><li>bun: 2</li></ul>' +
  "<p>regular</p><p>spring</p></section>";

test("a view renders as a prop, as all the props, and as children", () => {
  const { order, view } = orderAndView();
  expect(renderToString(h(Receipt, { order }))).toBe(receipt);
  expect(renderToString(h(Receipt, { order: view }))).toBe(receipt);
  expect(renderToString(h(Receipt, asReadonly({ order })))).toBe(receipt);
});

test("a view serves as a style, as context and as state", () => {
  const theme = asReadonly({ style: { color: "red", marginTop: 2 }, words: ["hi"] });
  const Theme = createContext<any>(null);
  const Word = () => {
    const { style, words } = useContext(Theme);
    return h("b", { style }, useState(words)[0][0]);
  };
  expect(renderToString(h(Theme, { value: theme }, h(Word)))).toBe(
    '<b style="color:red;margin-top:2px">hi</b>',
  );
});

test("a class component renders an instance of a @readonly class", () => {
  @readonly
  class Price {
    #cents = 250;
    toString() {
      return (this.#cents / 100).toFixed(2);
    }
  }
  class Tag extends Component<{ price: Price }> {
    render() {
      return h("data", { value: this.props.price }, `${this.props.price}`);
    }
  }
  expect(renderToString(h(Tag, { price: new Price() }))).toBe('<data value="2.50">2.50</data>');
});

test("props that hold elements render through a view", () => {
  const Card = ({ header, children }: any) => h("div", null, header, children);
  const props = {
    header: h("h1", null, "Tea"),
    children: [h(Line, { key: 1, name: "a", price: 1 })],
  };
  expect(renderToString(h(Card, asReadonly(props)))).toBe("<div><h1>Tea</h1><li>a: 1</li></div>");
});

test("a component that sorts its prop in place is refused", () => {
  const { order, view } = orderAndView();
  const Cheapest = ({ lines }: any) =>
    h(Line, lines.sort((a: any, b: any) => a.price - b.price)[0]);
  expect(() => renderToString(h(Cheapest, view))).toThrow("Cannot call sort() on Object.lines");
  expect(order).toEqual(makeOrder());
});
