// Runs one program in a thread of its own, so that its settings and guards reach no other.
import { createRequire } from "node:module";
import { format } from "node:util";
import { runInThisContext } from "node:vm";
import { parentPort, workerData } from "node:worker_threads";

const { code, fileName } = workerData;
const require = createRequire(import.meta.url);

function post(kind, parts, isUncaught = false) {
  const error = parts.find((part) => part instanceof Error);
  parentPort.postMessage({
    kind: kind === "log" && error ? "error" : kind,
    text: format(...parts.map((part) => (part instanceof Error ? String(part) : part))),
    errorStack: error?.stack ?? "",
    callStack: new Error().stack,
    isUncaught,
  });
}

Error.stackTraceLimit = 50;
console.log = console.info = (...parts) => post("log", parts);
console.warn = (...parts) => post("warning", parts);
console.error = (...parts) => post("error", parts);
process.on("uncaughtException", (error) => post("error", [error], true));

// An install from git has the packages under one name.
const load = (id) => require(id.replace(/^constguard\//, "@constguard/"));

runInThisContext(`(${code})`, fileName)(load, {});
