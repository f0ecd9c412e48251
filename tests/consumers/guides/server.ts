import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { vi } from "vitest";
import { userEnvironment } from "../support/commands.js";

const HOST = "127.0.0.1";

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Runs `action` while a command serves on `$PORT`, and then ends the command. */
export async function whileServing<Result>(
  folder: string,
  command: string,
  action: (url: string) => Promise<Result>,
): Promise<Result> {
  const port = await freePort();
  const env = { ...userEnvironment, HOST, PORT: String(port) };
  // In a process group of its own, since npm does not pass a signal on to the server.
  const server = spawn("bash", ["-c", command], { cwd: folder, env, detached: true });
  const closed = once(server, "close");
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (it) => (output += it));

  const url = `http://${HOST}:${port}`;
  const expectAnswer = (): Promise<unknown> =>
    fetch(url).catch(() => Promise.reject(new Error(`${command} does not answer:\n${output}`)));
  try {
    await vi.waitFor(expectAnswer, { timeout: 120_000, interval: 200 });
    return await action(url);
  } finally {
    if (server.exitCode === null) process.kill(-server.pid!);
    await closed;
  }
}
