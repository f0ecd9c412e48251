import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";

/** Starts Oxlint's language server in `root`, and talks to it as an editor does. */
export async function startServer(oxlint: string, root: string) {
  const server = spawn(process.execPath, [oxlint, "--lsp"], { cwd: root, stdio: "pipe" });
  onTestFinished(() => void server.kill());
  const received = new EventEmitter();
  server.on("exit", (code) => received.listenerCount("error") && received.emit("error", code));
  server.stderr.resume();

  function send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  let unread = Buffer.alloc(0);
  server.stdout.on("data", (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (;;) {
      const head = /^Content-Length: (\d+)[^]*?\r\n\r\n/.exec(unread.toString("latin1"));
      const end = head ? head[0].length + Number(head[1]) : Infinity;
      if (unread.length < end) return;
      const { id, method, params, result } = JSON.parse(`${unread.subarray(head![0].length, end)}`);
      unread = unread.subarray(end);
      if (method && id !== undefined) send({ id, result: null });
      else received.emit(method ?? `${id}`, params ?? result);
    }
  });

  let lastId = 0;
  async function request(method, params) {
    send({ id: ++lastId, method, params });
    return (await once(received, `${lastId}`))[0];
  }
  async function diagnosticsAfter(method, params) {
    send({ method, params });
    return (await once(received, "textDocument/publishDiagnostics"))[0].diagnostics;
  }

  const rootUri = pathToFileURL(root).href;
  const workspaceFolders = [{ uri: rootUri, name: "app" }];
  await request("initialize", { processId: null, rootUri, workspaceFolders, capabilities: {} });
  send({ method: "initialized", params: {} });

  let version = 0;
  const documentAt = (name) => ({ uri: `${rootUri}/${name}`, version: ++version });
  return {
    open: (name, text) =>
      diagnosticsAfter("textDocument/didOpen", {
        textDocument: { ...documentAt(name), languageId: "typescript", text },
      }),
    change: (name, text) =>
      diagnosticsAfter("textDocument/didChange", {
        textDocument: documentAt(name),
        contentChanges: [{ text }],
      }),
    actionsFor: (name, diagnostic) =>
      request("textDocument/codeAction", {
        textDocument: documentAt(name),
        range: diagnostic.range,
        context: { diagnostics: [diagnostic] },
      }),
  };
}
