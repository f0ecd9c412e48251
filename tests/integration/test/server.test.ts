// A real server on loopback, whose readers run under the guards while its writers are at work.
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { assertUnchanged, nonmutating } from "@constguard/readonly";
import { expect, onTestFinished, test } from "vitest";
import winston from "winston";

const ORDERS = 50;
const IDLE_MS = 25;

class Shop {
  orders: { id: number }[] = [];
  server = createServer();
  heartbeat = setInterval(() => {}, IDLE_MS);
  constructor(public logger) {}

  /** Node keeps this timer in one list with the heartbeat, as their delays are the same. */
  @nonmutating count(later) {
    this.logger.info("counted");
    setTimeout(later, IDLE_MS);
    return this.orders.length;
  }
}

test("a server loses no order, no line of its log and no timer", async () => {
  const folder = mkdtempSync(join(tmpdir(), "constguard-server-"));
  const file = new winston.transports.File({ filename: join(folder, "shop.log") });
  const shop = new Shop(winston.createLogger({ transports: [file] }));
  onTestFinished(() => {
    clearInterval(shop.heartbeat);
    shop.server.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  });

  const timers: Promise<unknown>[] = [];
  function count() {
    let later;
    timers.push(new Promise((resolve) => (later = resolve)));
    return shop.count(later);
  }
  // A report places an order of its own over HTTP, so a write is sure to fall within each wait.
  async function report(id) {
    count();
    await post(id);
    return count();
  }
  shop.server.on("request", async (request, response) => {
    if (request.method === "POST") {
      shop.orders.push((await json(request)) as never);
      shop.logger.info("ordered");
      response.writeHead(201).end();
    } else {
      const id = Number(request.url!.slice(1));
      response.end(await assertUnchanged(shop, () => report(id)).then(String, (it) => it.message));
    }
  });
  await once(shop.server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(shop.server.address() as any).port}`;
  const post = async (id) =>
    (await fetch(url, { method: "POST", body: JSON.stringify({ id }) })).status;
  const get = async (id) => (await fetch(`${url}/${id}`)).text();

  const ids = [...Array(2 * ORDERS).keys()];
  const answers = await Promise.all(ids.map((id) => (id % 2 ? post(id) : get(id))));
  await Promise.all(timers);

  expect(shop.orders.map(({ id }) => id).sort((a, b) => a - b)).toEqual(ids);
  const stayed = expect.stringMatching(/changed Shop\.orders\[.* another task may have made them/);
  expect(answers).toEqual(ids.map((id) => (id % 2 ? 201 : stayed)));
  const lines = () => readFileSync(join(folder, "shop.log"), "utf8").trim().split("\n");
  await expect.poll(() => lines().length, { timeout: 30_000 }).toBe(4 * ORDERS);
  shop.logger.close();
});
