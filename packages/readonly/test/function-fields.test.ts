import { guarded, isReadonly, readonly } from "@constguard/readonly";
import { expect, test } from "vitest";
import { expectRefused, refusal, viewOf, type Row } from "./support.js";

const forwarding = (inner: () => unknown) =>
  function (this: unknown) {
    return inner.call(this);
  };

function OldStyle() {}

@guarded
class Tally {
  count = 0;
  marks: number[] = [];
  @readonly fixed = () => this.count++;
  accessor stored = () => this.count++;
  wrapped = forwarding(() => this.count++);
  mark = this.marks.push.bind(this.marks);
  itself = () => this;
  isSelf = (other: unknown) => other === this;
  Kind = OldStyle;
  parse = Number;
}

test.each<Row>([
  ["a @readonly arrow field", (it) => it.fixed()],
  ["an accessor that holds an arrow", (it) => it.stored()],
  ["an arrow inside an ordinary function", (it) => it.wrapped()],
  ["a method bound to a field", (it) => it.mark(1)],
])("a write through %s is refused", (_, write) =>
  expectRefused(
    () => new Tally(),
    write,
    (it) => [it.count, [...it.marks]],
  ),
);

test("constructors in fields keep their identity", () => {
  const view = viewOf(new Tally());
  expect([view.Kind, view.parse]).toEqual([OldStyle, Number]);
});

test("an arrow function knows its own object when given the view", () => {
  const view = viewOf(new Tally());
  expect(view.isSelf(view)).toBe(true);
});

test("a shallow view does not give its source away", () => {
  expect(isReadonly(viewOf(new Tally(), { deep: false }).itself())).toBe(true);
  refusal(() => viewOf(new Uint8Array(2), { deep: false }).subarray(1).fill(1));
});

test("an arrow function cannot change the URL or the list that its object is", async () => {
  class Link extends URL {
    move = () => (this.hash = "b");
  }
  class Query extends URLSearchParams {
    extend = () => this.append("a", "3");
  }
  await expectRefused(
    () => new Link("https://example.com/#a"),
    (it) => it.move(),
    String,
  );
  await expectRefused(
    () => new Query("a=1&b=2&a=2"),
    (it) => it.extend(),
    String,
  );
});
