// Runs one program. Each run gets a new worker, so it starts from the default settings.
import "./inspectable-proxies";
import * as invariant from "@constguard/invariant";
import * as lazy from "@constguard/lazy";
import * as readonly from "@constguard/readonly";
import { format } from "node-inspect-extracted";
import type { RunnerMessage } from "../runner/messages";
import { lineIn, type Entry, type Program } from "../runner/program";
import { captureConsole } from "./console";
import { trackTimers } from "./pending-timers";

declare function importScripts(url: string): void;
declare const exampleMain: (require: (id: string) => unknown, exports: object) => Promise<void>;

const MAX_ENTRIES = 500;
const MAX_CHARACTERS = 50_000;
const TICK_MS = 20;

const packages = new Map<string, object>([
  ["@constguard/readonly", readonly],
  ["@constguard/lazy", lazy],
  ["@constguard/invariant", invariant],
]);

/** What the compiler's helpers and `await` look for in any module. */
const PROBES = ["__esModule", "then"];

/** An unknown import fails, as in ESM. As `undefined`, a legacy decorator would do nothing. */
const strictly = (exports: object, id: string): object =>
  new Proxy(exports, {
    get(_, name) {
      if (name in exports || typeof name === "symbol" || PROBES.includes(name)) {
        return Reflect.get(exports, name);
      }
      throw new SyntaxError(`"${id}" has no export named "${name}".`);
    },
  });

function load(id: string): unknown {
  const exports = packages.get(id);
  if (exports) return strictly(exports, id);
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

function captureErrors(print: Print): void {
  const uncaught = (event: Event, thrown: unknown, place?: string): void => {
    event.preventDefault();
    print("error", thrown instanceof Error ? [thrown] : ["Uncaught", thrown], place);
  };
  // A syntax error that only the engine finds has no stack, but its event has a line.
  addEventListener("error", (it) =>
    uncaught(it, it.error, `${it.filename}:${it.lineno}:${it.colno}`),
  );
  addEventListener("unhandledrejection", (it) => uncaught(it, it.reason));
}

function run(program: Program, post: Post): void {
  // A script with an address of its own has its frames in a stack under that address.
  const script = new Blob([`var exampleMain = ${program.code}`], { type: "text/javascript" });
  const url = URL.createObjectURL(script);
  Error.stackTraceLimit = 50;
  const print = printer(post, program, url);
  captureConsole(print);
  captureErrors(print);

  let isAwaited = false;
  let idleTicks = 0;
  setInterval(() => {
    // The browser reports a rejection in a later task, so one idle tick is not enough.
    idleTicks = isAwaited || timers.size ? 0 : idleTicks + 1;
    post(idleTicks > 1 ? "idle" : "waiting");
  }, TICK_MS);
  const timers = trackTimers();

  post("waiting");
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
