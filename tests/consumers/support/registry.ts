import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { runServer } from "verdaccio";
import { inject } from "vitest";

export interface Registry {
  url: string;
  /** Sends the `@constguard` scope to this registry. */
  npmrc: string;
  close(): void;
}

/** An empty Verdaccio on a free loopback port. It has no uplink, so it talks to nobody else. */
export async function startRegistry(): Promise<Registry> {
  const folder = mkdtempSync(join(inject("scratch"), "registry-"));
  const server: Server = await runServer({
    self_path: folder,
    storage: join(folder, "storage"),
    uplinks: {},
    packages: { "@constguard/*": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  } as never);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = `//127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return {
    url: `http:${address}`,
    // npm insists on a token, though this registry checks none.
    npmrc: `@constguard:registry=http:${address}\n${address}:_authToken=rehearsal\n`,
    close: () => server.close().closeAllConnections(),
  };
}
