import { renameSync, rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { run } from "../../src/cli/run.js";
import { Terminal } from "../../src/cli/terminal.js";
import { calling, faulty, helper, scratch, tsconfig } from "./scratch.js";

/** Starts to watch. Each call of the result lets time pass, and gives what has been printed since. */
function watching({ root }, command) {
  const before = process.cwd();
  process.chdir(root);
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  onTestFinished(() => {
    vi.useRealTimers();
    process.chdir(before);
  });
  let printed = "";
  const stream: any = { write: (text) => (printed += text) };
  run([command, "--watch"], new Terminal(stream, stream));
  return () => {
    vi.runOnlyPendingTimers();
    const lines = printed.match(/^\S+(?=:\d+:\d+ - error)|^Found no.*|^constguard: .*/gm);
    printed = "";
    return lines ?? [];
  };
}

test("check notices edits, new, renamed and deleted files, and a changed tsconfig", () => {
  const project = scratch({ "src/a.ts": calling("./helper"), "more/c.ts": faulty });
  const next = watching(project, "check");
  expect(next()).toEqual(["Found no errors in 1 file."]);
  expect(next()).toEqual([]);

  project.write("src/helper.ts", helper);
  expect(next()).toEqual(["src/a.ts"]);
  project.write("src/helper.ts", helper.replace(" = 0", " > 0"));
  expect(next()).toEqual(["Found no errors in 2 files."]);

  project.write("src/deep/b.ts", faulty);
  expect(next()).toEqual(["src/deep/b.ts"]);
  renameSync(project.path("src/deep"), project.path("src/moved"));
  expect(next()).toEqual(["src/moved/b.ts"]);
  rmSync(project.path("src/moved/b.ts"));
  expect(next()).toEqual(["Found no errors in 2 files."]);

  project.write("tsconfig.json", "{");
  expect(next()).toEqual(["constguard: tsconfig.json has errors."]);
  expect(next()).toEqual([]);
  project.write("tsconfig.json", tsconfig({}, { include: ["src", "more"] }));
  expect(next()).toEqual(["more/c.ts"]);

  project.write("notes.md", "No program reads this.");
  expect(next()).toEqual([]);
});

test("scan notices a file that an import was waiting for, and a baseline", () => {
  const project = scratch({
    "tsconfig.json": tsconfig({}, { files: ["src/main.ts"] }),
    "src/main.ts": 'import "./later";',
  });
  const next = watching(project, "scan");
  next();
  project.write("src/later.ts", faulty);
  expect(next()).toEqual(["src/later.ts"]);
  project.constguard("scan --update-baseline");
  expect(next()).toEqual([expect.stringContaining("Found no new errors in 2 files.")]);
});
