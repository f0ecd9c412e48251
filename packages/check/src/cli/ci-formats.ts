// The formats that a CI service reads: GitHub's workflow commands, and SARIF.
import { existsSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { ruleDescriptions } from "../checker.js";
import type { RuleName } from "../report.js";
import { isWithin, withSlashes } from "../workspace/paths.js";
import type { Placed, Result } from "./results.js";

/** GitHub takes a path to start at the top of the checkout, wherever the step runs. */
function baseFolder(): string {
  const checkout = process.env.GITHUB_WORKSPACE;
  const real = checkout && existsSync(checkout) ? realpathSync(checkout) : undefined;
  return real && isWithin(real, process.cwd()) ? real : process.cwd();
}

const fromBase = (path: string): string => withSlashes(relative(baseFolder(), path));

const escaped = (text: string, special: RegExp): string =>
  text.replace(special, encodeURIComponent);

export function annotationOf({ path, line, column, end, rule, message, chain }: Result): string {
  // GitHub refuses columns on an annotation of several lines.
  const columns = end.line === line ? { col: column, endColumn: end.column } : {};
  const properties = { file: fromBase(path), line, endLine: end.line, ...columns };
  const listed = Object.entries({ ...properties, title: `constguard/${rule}` }).map(
    ([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`,
  );
  const steps = chain.map((it) => `${fromBase(it.path)}:${it.line}: ${it.message}`);
  return `::error ${listed.join(",")}::${escaped([message, ...steps].join("\n"), /[%\r\n]/g)}`;
}

function locationOf({ path, line, column, end }: Placed): object {
  const uri = fromBase(path).split("/").map(encodeURIComponent).join("/");
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: "SRCROOT" },
      region: { startLine: line, startColumn: column, endLine: end.line, endColumn: end.column },
    },
  };
}

/** In SARIF, code such as `handlers[0](event)` would be a link. */
const messageOf = (text: string): object => ({
  text: text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]"),
});

const stepOf = (step: Placed): object => ({
  ...locationOf(step),
  message: messageOf(step.message),
});

function sarifResultOf(result: Result, rules: readonly RuleName[]): object {
  const { rule, message, chain } = result;
  const locations = [result, ...chain].map((step) => ({ location: stepOf(step) }));
  return {
    ruleId: rule,
    ruleIndex: rules.indexOf(rule),
    level: "error",
    message: messageOf(message),
    locations: [locationOf(result)],
    ...(chain.length > 0 && { codeFlows: [{ threadFlows: [{ locations }] }] }),
  };
}

/** A SARIF 2.1.0 log. The functions that were not fully checked are its notifications. */
export function sarifOf(
  results: readonly Result[],
  unchecked: readonly Placed[],
  rules: readonly RuleName[],
): object {
  const driver = {
    name: "constguard",
    version: manifest.version,
    rules: rules.map((id) => ({ id, shortDescription: { text: ruleDescriptions[id] } })),
  };
  const toolExecutionNotifications = unchecked.map((it) => ({
    level: "warning",
    message: messageOf(`Not fully checked: ${it.message}`),
    locations: [locationOf(it)],
  }));
  const run = {
    tool: { driver },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(join(baseFolder(), "/")).href } },
    columnKind: "utf16CodeUnits",
    results: results.map((result) => sarifResultOf(result, rules)),
  };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [run],
  };
}
