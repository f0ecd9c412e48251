import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import type { TestProject } from "vitest/node";
import { baseUrl } from "../../base-url";
import { root } from "../../src/manual/repository";

declare module "vitest" {
  interface ProvidedContext {
    siteUrl: string;
  }
}

/** Serves the built site on a free port, under the base path that it was built for. */
export default async function serveSite(project: TestProject): Promise<() => void> {
  const files = sirv(join(root, "apps/docs/build"), { maxAge: 600 });
  const server = createServer((request, response) => {
    if (!request.url!.startsWith(baseUrl)) return response.writeHead(404).end();
    request.url = request.url!.slice(baseUrl.length - 1);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  project.provide(
    "siteUrl",
    `http://127.0.0.1:${(server.address() as AddressInfo).port}${baseUrl}`,
  );
  return () => void server.close();
}
