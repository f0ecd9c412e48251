// The platform's live objects change by themselves, and lead to state that the whole program
// shares. Each kind is known by its members, so that jsdom's nodes and npm's streams count too.
import { isClass, isFunction, lookUp, mentionsName, ownValue, type Key } from "@constguard/core";
import type { Level, LiveKind } from "../model/view.js";

/** `marks` has alternatives, each a list of members. `internals` lists the platform's own fields. */
const kind = (marks: string[], internals = ""): LiveKind => ({
  marks: marks.map((names) => names.split(" ")),
  internals: `_events _eventsCount _maxListeners _handle domain ${internals}`.split(/\s+/),
});

const timer = kind(["ref unref hasRef"]);

const STREAM_FIELDS = `_readableState _writableState _transformState allowHalfOpen readable writable
  destroyed`;

const stream = kind(["pipe on read unpipe", "pipe on write end"], STREAM_FIELDS);

/** Of a file, a socket, an HTTP message or a compressor. Any other stream may use these names itself. */
const systemStream = kind(
  ["pipe on pending", "pipe on setTimeout", "pipe on _processChunk"],
  `${STREAM_FIELDS} fd pos bytesRead bytesWritten connecting server parser timeout socket client
  complete aborted outputData outputSize finished chunkedEncoding shouldKeepAlive
  useChunkedEncodingByDefault sendDate statusCode statusMessage rawTrailers res reusedSocket
  timeoutCb ssl authorized authorizationError secureConnecting servername alpnProtocol`,
);

/** An open file, a watcher of files, and a reader of lines. */
const file = kind(
  ["datasync createReadStream", "ref unref close on", "ref unref stop on", "question setPrompt on"],
  "line cursor paused closed",
);

const webStream = kind(["getReader pipeTo", "getWriter abort", "releaseLock closed"]);

/** A datagram socket, a WebSocket, a message port or a worker, a child process, and a pool of sockets. */
const socket = kind(
  [
    "bind send addMembership",
    "send close bufferedAmount",
    "postMessage addEventListener",
    "postMessage terminate",
    "spawn kill ref",
    "createSocket keepSocketAlive",
  ],
  "connected exitCode signalCode killed requests sockets freeSockets totalSocketCount",
);

const server = kind(["listen getConnections"], "_connections");

const domNode = kind(["ownerDocument appendChild cloneNode"]);

/** An `AsyncLocalStorage`, which turns itself on at its first use. */
const taskStore = kind(["getStore enterWith"], "enabled");

const liveKinds = [
  systemStream,
  stream,
  server,
  socket,
  timer,
  file,
  webStream,
  domNode,
  taskStore,
];

/** A window, and the live parts of a node. Their state is own properties, so only a tag shows them. */
const DOM_TAG = /^(Window|NodeList|HTMLCollection|NamedNodeMap|DOM(StringMap|TokenList))$/;

function isDomPart({ object }: Level): boolean {
  const tag = ownValue(object, Symbol.toStringTag);
  return typeof tag === "string" && DOM_TAG.test(tag);
}

/** A replacement of the global `Promise` has its callbacks in fields, where the engine's hides them. */
const isPromiseInScript = ({ object, system }: Level): boolean =>
  system === "Promise" && ownValue(object, Symbol.toStringTag) !== "Promise";

const unmarked = kind([]);

export function liveKindOf(levels: readonly Level[]): LiveKind | undefined {
  if (levels.some(isDomPart) || levels.some(isPromiseInScript)) return unmarked;
  const has = (key: string): boolean => levels.some(({ object }) => Object.hasOwn(object, key));
  return liveKinds.find(({ marks }) => marks.some((keys) => keys.every(has)));
}

const hasMethod = (object: object, names: string[]): boolean =>
  names.some((name) => isFunction(lookUp(object, name)?.value));

/** Whether this is an `EventEmitter`, an `EventTarget`, or a library's form of one. */
export const isEmitter = (object: object): boolean =>
  hasMethod(object, ["emit", "dispatchEvent", "trigger", "fire"]) &&
  hasMethod(object, ["on", "addListener", "addEventListener"]);

export const isThenable = (object: object): boolean => hasMethod(object, ["then"]);

/**
 * Tells the fields that the program gave a live object from the platform's. Those are many and
 * differ by version, but most have a symbol or an underscore that no subclass spells out.
 */
export function ownFieldTest(
  { internals }: LiveKind,
  levels: readonly Level[],
): (key: Key) => boolean {
  const classes = levels.flatMap(({ object, system }) => {
    const type = ownValue(object, "constructor");
    return !system && isFunction(type) && isClass(type) ? [type] : [];
  });
  const isOwn = (name: string): boolean =>
    !internals.includes(name) &&
    (!name.startsWith("_") || classes.some((type) => mentionsName(type, name)));
  const known = new Map<string, boolean>();
  return (key) => {
    if (typeof key === "symbol") return false;
    if (!known.has(key)) known.set(key, isOwn(key));
    return known.get(key)!;
  };
}
