import { isReadonly, readonly } from "@constguard/readonly";
import { show } from "./report.js";

class Printer {
  static check(@readonly list: object): boolean {
    return isReadonly(list);
  }
  some(@readonly a: object, b: object, @readonly() c: object): boolean[] {
    return [a, b, c].map(isReadonly);
  }
  @readonly both(@readonly list: object): boolean[] {
    return [this, list].map(isReadonly);
  }
  print(@readonly lines: string[]): void {
    lines.reverse();
  }
}

export async function run(): Promise<void> {
  await show("static", () => Printer.check({}));
  await show("some", () => new Printer().some({}, {}, {}));
  await show("with a const method", () => new Printer().both({}));
  await show("write", () => new Printer().print(["a", "b"]));
}
