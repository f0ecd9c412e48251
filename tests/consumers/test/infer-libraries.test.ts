import { cpSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { expect, inject, test } from "vitest";
import { node, readJson, run, toolFile } from "../support/commands.js";
import { addFixture, addLibraries, installedProject, writeFiles } from "../support/projects.js";

const compilerOptions = {
  strict: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["es2022", "dom", "dom.iterable"],
  types: [],
  useDefineForClassFields: false,
  skipLibCheck: true,
  noEmit: true,
};

/** A project with a copy of the library's source, and the library's own dependencies. */
function projectOf(library) {
  const project = installedProject();
  const installed = realpathSync(toolFile(library));
  const isSource = (path) => !path.endsWith(".json");
  cpSync(join(installed, "src"), join(project, "src"), { recursive: true, filter: isSource });
  const neighbours = installed.slice(0, -library.length);
  addLibraries(project, Object.keys(readJson(installed, "package.json").dependencies), neighbours);
  addLibraries(project, ["jsdom"]);
  addFixture(project, "libraries");
  writeFiles(project, { "tsconfig.json": { compilerOptions, include: ["src"] } });
  return project;
}

const sourcesIn = (project) =>
  readdirSync(join(project, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(project, "src", name));

/** The tag of an overloaded method stands on its signatures. */
const hasTag = (member) =>
  member.parent.members
    .filter((each) => each.kind === member.kind && each.name.getText() === member.name.getText())
    .some((each) => ts.getJSDocTags(each).some(({ tagName }) => tagName.text === "const"));

/** The compiler's errors, and how many instance methods and getters there are and are marked. */
function examine(project) {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, project);
  const program = ts.createProgram(sourcesIn(project), options);
  // First, since checking is what gives each node its parent.
  const errors = ts.getPreEmitDiagnostics(program);
  const members = [];
  const collect = (each) => {
    const isMember =
      (ts.isMethodDeclaration(each) || ts.isGetAccessor(each)) && ts.isClassLike(each.parent);
    if (isMember && each.body && !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Static))
      members.push(each);
    each.forEachChild(collect);
  };
  for (const name of program.getRootFileNames()) collect(program.getSourceFile(name));
  return {
    errors: errors.map(({ file, code }) => `${file?.fileName} ${code}`),
    members: members.length,
    marked: members.filter((member) => ts.getDecorators(member) ?? hasTag(member)).length,
  };
}

async function output(project, program) {
  const outfile = join(project, "out.mjs");
  const entryPoints = [join(project, program)];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    target: "es2022",
  });
  return run(project, [node, "--import", "./page.mjs", outfile]);
}

test.each([
  ["@lumino/widgets", "widgets.mjs", 0.025],
  ["@lumino/datagrid", "datagrid.mjs", 0.05],
  ["rxjs", "rxjs.mjs", 0.02],
])("infer --write leaves %s compiling and behaving as before", async (library, program, share) => {
  const project = projectOf(library);
  const command = join(inject("installed"), "node_modules/.bin/constguard");
  const texts = () => sourcesIn(project).map((name) => readFileSync(name, "utf8"));
  const before = { ...examine(project), output: await output(project, program) };

  await run(project, [command, "infer", "--write"]);
  const after = { ...examine(project), output: await output(project, program) };
  console.log(`${library}: ${after.marked} of ${after.members} methods and getters are marked.`);
  expect(after.marked / after.members).toBeGreaterThan(share);
  expect(after.errors).toEqual(before.errors);
  expect(after.output).toBe(before.output);
  expect(JSON.parse(await run(project, [command, "check", "--json"]))).toEqual([]);

  const marked = texts();
  await run(project, [command, "infer", "--write"]);
  expect(texts()).toEqual(marked);
});

test.each([
  ["@lumino/widgets", 0.27],
  ["@lumino/datagrid", 0.27],
  ["prosemirror-model", 0.7],
])("infer --tags --write changes only the comments of %s", async (library, share) => {
  const project = projectOf(library);
  const command = join(inject("installed"), "node_modules/.bin/constguard");
  const texts = () => sourcesIn(project).map((name) => readFileSync(name, "utf8"));
  const options = { compilerOptions: { target: ts.ScriptTarget.ES2022, removeComments: true } };
  const emitted = () => texts().map((text) => ts.transpileModule(text, options).outputText);
  const before = emitted();

  await run(project, [command, "infer", "--tags", "--write"]);
  const { marked, members } = examine(project);
  console.log(`${library}: ${marked} of ${members} methods and getters are tagged.`);
  expect(marked / members).toBeGreaterThan(share);
  expect(emitted()).toEqual(before);
  expect(JSON.parse(await run(project, [command, "check", "--json"]))).toEqual([]);

  const tagged = texts();
  await run(project, [command, "infer", "--tags", "--write"]);
  expect(texts()).toEqual(tagged);
});
