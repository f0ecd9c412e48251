import { guarded, readonly } from "@constguard/readonly";
import { expect, test } from "vitest";
import { takeWarnings } from "../../../tests/support/warnings.js";
import { refusal } from "./support.js";

const hidesFields = process.env.SET_UP === "legacy-define";

test("a field that @guarded has locked says how to let an ORM in", () => {
  @guarded
  class Row {
    @readonly id?: number;
  }
  const { code, message } = refusal(() => Object.assign(new Row(), { id: 1 }));
  expect(code).toBe("readonly-field");
  expect(message).toMatch(/Row\.id.*take @guarded off the class.*reassign: true/);
});

test.skipIf(hidesFields)("the same value again is refused, without advice to add @guarded", () => {
  class Row {
    @readonly id?: number;
    @readonly accessor name: string | undefined;
  }
  const row = Object.assign(new Row(), { id: 1, name: "Ada" });
  for (const merged of [{ id: 1 }, { name: "Ada" }]) {
    const { code, message } = refusal(() => Object.assign(row, merged));
    expect(code).toBe("readonly-field");
    expect(message).toContain("already has this value");
    expect(message).not.toContain("@guarded");
  }
  expect(refusal(() => (row.id = 2)).message).not.toContain("already");
});

test.runIf(hidesFields)(
  "a hidden field's warning names the setting that suits an ORM",
  async () => {
    class Row {
      @readonly id?: number;
    }
    new Row();
    const [warning] = await takeWarnings();
    expect(warning).toMatch(/ORM.*"useDefineForClassFields": false/);
    expect(warning).not.toContain("accessor");
  },
);
