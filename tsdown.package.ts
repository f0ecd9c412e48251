import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { UserConfig } from "tsdown";

/** The build of a published package: ESM, CJS and types. */
export function packageBuild(entry: string[]): UserConfig {
  return {
    entry,
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    fixedExtension: true,
    // A file per module lets a bundler drop what a program does not use, reflect-metadata included.
    unbundle: true,
    // An inlined constant leaves a bare import behind, which bundlers warn about.
    inputOptions: { optimization: { inlineConst: false } },
    checks: { pluginTimings: false },
    report: false,
    sourcemap: true,
    dts: { sourcemap: false },
  };
}

function licenceIn(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** Puts the licences of the libraries that are bundled into a file beside that file. */
const licences = {
  name: "licences",
  writeBundle({ dir }: { dir?: string }, files: Record<string, object>): void {
    for (const [name, file] of Object.entries(files)) {
      const modules = "moduleIds" in file ? (file.moduleIds as string[]) : [];
      const folders = modules.flatMap(
        (id) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/"))?.[0] ?? [],
      );
      const text = [...new Set(folders)].map(licenceIn).sort().join("\n\n---\n\n");
      // With "LICENSE" in this name, pnpm would leave the repository's own out of the tarball.
      if (text) writeFileSync(join(dir!, `${name}.notices.txt`), `${text}\n`);
    }
  },
};

/** The build of the `constguard` command: one ESM file for Node. */
export function commandBuild(entry: Record<string, string>): UserConfig {
  return {
    ...packageBuild([]),
    entry,
    format: "esm",
    platform: "node",
    unbundle: false,
    dts: false,
    plugins: [licences],
  };
}

/** The build of a library for Node: one file in each format, and types. */
function nodeBuild(entry: Record<string, string>): UserConfig {
  return { ...packageBuild([]), entry, platform: "node", unbundle: false };
}

/** Oxlint cannot read a plugin's configs, but it can extend a file. This writes one for each. */
async function writeOxlintConfigs(folder: string): Promise<void> {
  const { default: plugin } = await import(pathToFileURL(join(folder, "index.mjs")).href);
  const jsPlugins = [{ name: "constguard", specifier: "../index.mjs" }];
  mkdirSync(join(folder, "oxlint"), { recursive: true });
  for (const [name, { rules }] of Object.entries<{ rules: object }>(plugin.configs)) {
    const text = JSON.stringify({ jsPlugins, rules }, undefined, 2);
    writeFileSync(join(folder, "oxlint", `${name}.json`), `${text}\n`);
  }
}

/** The builds of the plugin in `source`, and of the parser that it carries with it. */
export function pluginBuilds(source: string): [UserConfig, UserConfig] {
  const oxlintConfigs = {
    name: "oxlint-configs",
    writeBundle: ({ dir }: { dir?: string }, files: object) =>
      "index.mjs" in files ? writeOxlintConfigs(resolve(dir!)) : undefined,
  };
  return [
    { ...nodeBuild({ index: `${source}/index.ts` }), plugins: [oxlintConfigs, licences] },
    {
      ...nodeBuild({ "bundled-parser": `${source}/bundled-parser.ts` }),
      format: "cjs",
      dts: false,
      sourcemap: false,
      plugins: [licences],
      deps: { onlyBundle: false, neverBundle: [/^typescript(\/|$)/] },
    },
  ];
}
