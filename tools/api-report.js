// Compares each built package's public API with its committed report. `--update` rewrites them.
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const packages = join(import.meta.dirname, "../packages");
const scratch = mkdtempSync(join(tmpdir(), "constguard-api-"));

function isUpToDate(name) {
  const projectFolder = join(packages, name);
  const entry = join(projectFolder, "dist/index.d.mts");
  const compilerOptions = { module: "NodeNext", lib: ["ESNext", "DOM"], types: [], strict: true };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      // What a package takes from core is a part of its own API.
      bundledPackages: ["@constguard/core"],
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: projectFolder,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: "error" } },
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
  });
  return Extractor.invoke(config, {
    localBuild: process.argv.includes("--update"),
    printApiReportDiff: true,
    messageCallback: (message) => void (message.handled = message.logLevel === "info"),
  }).succeeded;
}

const stale = readdirSync(packages).filter((name) => !isUpToDate(name));
rmSync(scratch, { recursive: true });
if (stale.length) {
  console.error(`The API of ${stale.join(", ")} changed. If that is meant: npm run api:update`);
  process.exitCode = 1;
} else {
  console.log("The API reports are up to date.");
}
