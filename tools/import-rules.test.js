import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";

const here = import.meta.dirname;
const cruiser = join(here, "node_modules/dependency-cruiser/bin/dependency-cruise.mjs");

const files = {
  "readonly/src/proxy/downward.ts": 'import "../model/leaf.js";',
  "readonly/src/model/leaf.ts": "export {};",
  "readonly/src/model/upward.ts": 'import type {} from "../proxy/downward.js";',
  "readonly/src/calls/hen.ts": 'import type { Egg } from "./egg.js"; export type Hen = Egg[];',
  "readonly/src/calls/egg.ts": 'import type { Hen } from "./hen.js"; export type Egg = Hen[];',
  "readonly/src/calls/lost.ts": 'import "./nowhere.js";',
  "readonly/src/loose.ts": 'import "./model/leaf.js";',
  "check/src/infer/upward.ts": 'import "../checker.js";',
  "check/src/checker.ts": 'import "./source/types.js";',
  "check/src/source/types.ts": "export {};",
};

test("each rule fails for its fault, also in imports of types, and for nothing else", (context) => {
  const cwd = mkdtempSync(join(tmpdir(), "constguard-imports-"));
  context.after(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    const path = join(cwd, "packages", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }

  const args = [cruiser, "--config", join(here, "import-rules.js"), "packages"];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  const faults = [...stdout.matchAll(/([\w-]+)\S*: \S*src\/([\w/-]+)/g)];
  assert.notEqual(status, 0);
  assert.deepEqual(faults.map(([, rule, file]) => `${rule} ${file}`).sort(), [
    "infer-imports-only-lower-folders infer/upward",
    "model-imports-only-lower-folders model/upward",
    "no-circle calls/egg",
    "no-unresolved-file calls/lost",
    "only-known-folders loose",
  ]);
});
