import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

const PACKAGE = 'import { guarded, isReadonly, readonly } from "@constguard/readonly";';
const POLYFILL = 'import "@abraham/reflection";';
const PROGRAM = `
  const inject = (token) => (type) => Reflect.defineMetadata("injectionTokens", [token], type);
  @guarded class Order {
    @readonly lines = [];
    constructor(@inject("db") db) {}
  }
  console.log(isReadonly(new Order().lines), ...Reflect.getOwnMetadata("injectionTokens", Order));
`;

// A polyfill changes `Reflect` for good, so each order gets a process of its own.
test.each([
  ["before", POLYFILL + PACKAGE],
  ["after", PACKAGE + POLYFILL],
])("@abraham/reflection may be imported %s constguard", (_, imports) => {
  const { outputFiles } = buildSync({
    stdin: { contents: imports + PROGRAM, loader: "ts", resolveDir: fromHere(".") },
    alias: {
      "@constguard/core": fromHere("../../../packages/core/src/index.ts"),
      "@constguard/readonly": fromHere("../../../packages/readonly/src/index.ts"),
    },
    bundle: true,
    write: false,
    target: "es2022",
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  const output = execFileSync(process.execPath, { input: outputFiles[0].text, encoding: "utf8" });
  expect(output).toBe("true db\n");
});
