import { AsyncLocalStorage } from "node:async_hooks";
import { createSocket } from "node:dgram";
import { createWriteStream, watch } from "node:fs";
import { open } from "node:fs/promises";
import { Agent, createServer, IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { devNull } from "node:os";
import { createInterface } from "node:readline";
import { PassThrough, Writable } from "node:stream";
import { createGzip } from "node:zlib";
import { asReadonly, assertUnchanged, nonmutating } from "@constguard/readonly";
import { JSDOM } from "jsdom";
import { expect, test } from "vitest";

const { window } = new JSDOM("<p>");
const { document } = window;
const listen = (it) => it.on("close", () => {});
const nothing = () => {};

test.each<[string, () => any, (part: any) => unknown]>([
  ["a timeout", () => setTimeout(nothing, 1), (it) => clearTimeout(it.refresh())],
  ["an immediate", () => setImmediate(nothing), () => setImmediate(nothing)],
  ["a stream", () => new PassThrough(), (it) => it.write("a")],
  ["a compressor", createGzip, (it) => it.end("a")],
  ["a web stream", () => new WritableStream(), (it) => it.getWriter().write("a")],
  ["a web stream's reader", () => new ReadableStream().getReader(), (it) => it.cancel()],
  ["a socket", () => new Socket(), (it) => it.destroy()],
  ["a datagram socket", () => createSocket("udp4"), (it) => it.close()],
  ["a message port", () => new MessageChannel().port1, (it) => listen(it).close()],
  ["a response", () => new ServerResponse(new IncomingMessage(new Socket())), (it) => it.end("a")],
  ["a pool of sockets", () => new Agent(), listen],
  ["a server", createServer, listen],
  ["an open file", () => open(devNull), (it) => it.close()],
  ["a watcher of files", () => watch(new URL(import.meta.url)), (it) => it.close()],
  ["a reader of lines", () => createInterface(new PassThrough()), (it) => it.close()],
  ["a task's store", () => new AsyncLocalStorage(), (it) => it.run(1, nothing)],
  ["an element", () => document.createElement("b"), (it) => document.body.append(it)],
  ["a document", () => document, (it) => it.body.append(it.querySelector("p").cloneNode())],
  ["a list of nodes", () => document.body.childNodes, () => document.body.append("a")],
  ["an element's data", () => document.body.dataset, (it) => (it.theme = "dark")],
  ["a window", () => window, (it) => it.clearTimeout(it.setTimeout(nothing))],
])("%s is noted, and not looked into", async (_name, make, use) => {
  const holder = { part: await make(), list: [] as unknown[] };
  holder.list.push(holder.part);
  expect(() => assertUnchanged(holder, ({ part }) => void use(part))).not.toThrow();
  expect(() => assertUnchanged(holder, (it) => (it.part = null))).toThrow("Object.part");
  expect(holder.part).toBe(holder.list[0]);
});

class Sink extends Writable {
  lines: string[] = [];
  _flushes = 0;
  bytesWritten = 0;
  override _write(_chunk, _encoding, done) {
    done();
  }
  @nonmutating run(action) {
    action(this);
  }
}

test("a stream's own fields are compared in its method, and its internals are not", () => {
  const sink = new Sink();
  sink.run((it) => listen(it).end("a"));
  expect(sink.writableEnded).toBe(true);
  expect(() => sink.run((it) => [it.lines.push("a"), it._flushes++])).toThrow(
    "changed Sink._flushes, Sink.lines[0], Sink.lines.length. The changes stay",
  );
});

test("a field is the stream's own if only another kind of stream has one of that name", async () => {
  expect(() => new Sink().run((it) => it.bytesWritten++)).toThrow("Sink.bytesWritten");
  const file = createWriteStream(devNull);
  await assertUnchanged(file, () => new Promise((resolve) => file.end("a", () => resolve(0))));
  expect(file.bytesWritten).toBe(1);
});

test("a stream's own fields are compared inside a comparison that only noted the stream", () => {
  const write = ({ sink }) => sink.run((it) => it.lines.push("a"));
  expect(() => assertUnchanged({ sink: new Sink() }, write)).toThrow("Sink.run() changed");
});

test("a custom element's own fields are compared, and its children are not", () => {
  class Badge extends window.HTMLElement {
    count = 0;
    @nonmutating run(action) {
      action(this);
    }
  }
  window.customElements.define("x-badge", Badge);
  const badge = document.createElement("x-badge");
  badge.run((it) => it.append(it.querySelector("b") ?? "new"));
  expect(badge.textContent).toBe("new");
  expect(() => badge.run((it) => it.count++)).toThrow("Badge.count");
});

test("a watched call leaves alone the timers beside the one that its object holds", async () => {
  const fired: string[] = [];
  class Session {
    expiry = setTimeout(() => fired.push("expiry"), 7);
    remind = (done) => void setTimeout(done, 7);
  }
  const view = asReadonly(Object.freeze(new Session()));
  await new Promise((resolve) => view.remind(resolve));
  expect(fired).toEqual(["expiry"]);
});
