// Each ```ts block in the repository's Markdown and in the packages' doc comments is a program.
// It is type-checked, and run against the built packages, in both dialects. A doc comment has the
// packages' exports in scope. Markdown imports what it uses.
//
//   ```ts standard           Only this dialect. Likewise `legacy`.
//   console.log(x); // 2     Prints exactly this, as Node does. So it is for warn and error.
//   view.x = 1; // throws    Throws, and the program goes on. The compiler may object as well.
//   f(); // TypeError: No    Throws an error whose text starts so.
//
// A comment may stand on the lines below its statement instead. "…" in it matches any text.
import { describe, expect, test } from "vitest";
import { dialects } from "../src/runner/dialect";
import { codeBlocks } from "../src/manual/code-blocks";
import { surprisesIn } from "./support/stated-output";
import { typeErrorsIn } from "./support/type-errors";

describe.each(dialects)("with %s decorators", (dialect) => {
  const blocks = codeBlocks.filter((block) => block.dialects.includes(dialect));

  for (const { place, source } of blocks) {
    test(`${place} does what it says`, async () => {
      expect(await surprisesIn(source, dialect)).toEqual([]);
    });
  }

  test("every block type-checks", () => {
    expect(typeErrorsIn(blocks, dialect)).toEqual([]);
  });
});

describe("the check itself", () => {
  test("finds blocks in doc comments", () => {
    expect(codeBlocks.some(({ place }) => place.startsWith("packages/lazy/src/"))).toBe(true);
  });

  test.each([
    ["wrong output", "console.log(12); // 1"],
    ["wrong output on the next line", "console.log(1);\n// 2"],
    ["output that never comes", "if (false) console.log(1); // 1"],
    ["a throw that never comes", "Math.abs(1); // throws"],
    ["another error", 'JSON.parse("{"); // TypeError'],
    ["an uncaught error", 'JSON.parse("{");'],
    ["a late rejection", 'setTimeout(() => Promise.reject(new Error("late")));'],
    ["a syntax error", "const = 1;"],
  ])("notices %s", async (_, source) => {
    expect(await surprisesIn(source, "standard")).toHaveLength(1);
  });

  test("notices a type error", () => {
    const block = { place: "here", source: 'const n: number = "1";', dialects };
    expect(typeErrorsIn([block], "standard")).toHaveLength(1);
  });
});
