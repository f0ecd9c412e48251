// Runs one program. Each run gets a new worker, so it starts from the default settings.
import "./inspectable-proxies";
import * as invariant from "@constguard/invariant";
import * as lazy from "@constguard/lazy";
import * as readonly from "@constguard/readonly";
import { format } from "node-inspect-extracted";
import type { RunnerMessage } from "../runner/messages";
import { lineIn, type Entry, type Program } from "../runner/program";
import { trackTimers } from "./pending-timers";

declare function importScripts(url: string): void;
declare const exampleMain: (require: (id: string) => unknown, exports: object) => Promise<void>;

const MAX_ENTRIES = 500;
const MAX_CHARACTERS = 50_000;
const TICK_MS = 20;

const packages = new Map<string, unknown>([
  ["@constguard/readonly", readonly],
  ["@constguard/lazy", lazy],
  ["@constguard/invariant", invariant],
]);

function load(id: string): unknown {
  if (packages.has(id)) return packages.get(id);
  throw new Error(
    `Cannot import "${id}". The packages here are ${[...packages.keys()].join(", ")}.`,
  );
}

type Post = (message: RunnerMessage) => void;
type Print = (kind: Entry["kind"], parts: unknown[], stack?: string) => void;

function printer(post: Post, program: Program, url: string): Print {
  let entries = 0;
  let characters = 0;
  const isFlooded = (): boolean => entries > MAX_ENTRIES || characters > MAX_CHARACTERS;
  return (given, parts, stack = "") => {
    if (isFlooded()) return;
    const error = parts.find((part) => part instanceof Error);
    const kind = given === "log" && error ? "error" : given;
    const text = format(...parts.map((part) => (part instanceof Error ? String(part) : part)));
    const line =
      kind === "log"
        ? undefined
        : lineIn(program, url, `${error?.stack} ${stack} ${Error().stack}`);
    post({ kind, line, text: text.slice(0, MAX_CHARACTERS - characters) });
    entries++;
    characters += text.length;
    if (isFlooded()) post("flooded");
  };
}

function captureOutput(print: Print): void {
  for (const name of ["log", "info", "debug", "dir", "table", "trace"] as const) {
    console[name] = (...parts: unknown[]) => print("log", parts);
  }
  console.warn = (...parts: unknown[]) => print("warning", parts);
  console.error = (...parts: unknown[]) => print("error", parts);
  console.assert = (holds?: unknown, ...parts: unknown[]) => {
    if (!holds) print("error", ["Assertion failed", ...parts]);
  };
  const uncaught = (event: Event, thrown: unknown, place?: string): void => {
    event.preventDefault();
    print("error", thrown instanceof Error ? [thrown] : ["Uncaught", thrown], place);
  };
  // A syntax error that only the engine finds has no stack, but its event has a line.
  addEventListener("error", (it) => uncaught(it, it.error, `${it.filename}:${it.lineno}`));
  addEventListener("unhandledrejection", (it) => uncaught(it, it.reason));
}

function run(program: Program, post: Post): void {
  // A script with an address of its own has its frames in a stack under that address.
  const script = new Blob([`var exampleMain = ${program.code}`], { type: "text/javascript" });
  const url = URL.createObjectURL(script);
  Error.stackTraceLimit = 50;
  captureOutput(printer(post, program, url));

  let isAwaited = false;
  let idleTicks = 0;
  setInterval(() => {
    // The browser reports a rejection in a later task, so one idle tick is not enough.
    idleTicks = isAwaited || timers.size ? 0 : idleTicks + 1;
    post(idleTicks > 1 ? "finished" : "alive");
  }, TICK_MS);
  const timers = trackTimers();

  post("alive");
  importScripts(url);
  isAwaited = true;
  void exampleMain(load, {}).finally(() => (isAwaited = false));
}

// The page listens only to this port, which the program cannot reach.
addEventListener(
  "message",
  ({ data, ports }: MessageEvent<Program>) => run(data, (it) => ports[0]!.postMessage(it)),
  { once: true },
);
