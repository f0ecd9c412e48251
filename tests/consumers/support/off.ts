import { expect } from "vitest";

/** Compares what the `off` fixture printed without the condition and with it. */
export function expectOnlyGuardsToGo(printedOn: string, printedOff: string): void {
  const on = JSON.parse(printedOn);
  expect(on).toEqual({
    exports: [expect.arrayContaining(["asReadonly"]), expect.arrayContaining(["invariant"])],
    refused: "view borrow withReadonlyArgs class field method argument invariant".split(" "),
    makesViews: true,
    cached: [1, 1, 2, 2],
    copied: [[1], [1, 2]],
  });
  expect(JSON.parse(printedOff)).toEqual({ ...on, refused: [], makesViews: false });
}
