import { isInitialized, lazy, memoize, reset } from "@constguard/lazy";
import { expect, test } from "vitest";

test("#private getters and methods are cached, and can be reset by name", () => {
  class Secret {
    @lazy get #key() {
      return {};
    }
    @memoize #sign(text) {
      return [text];
    }
    read() {
      return [this.#key, this.#sign("a")];
    }
  }
  const secret = new Secret();
  const [key, signature] = secret.read();
  expect(secret.read()[0]).toBe(key);
  expect(Reflect.ownKeys(secret)).toEqual([]);
  reset(secret, "#key");
  expect(isInitialized(secret, "#key")).toBe(false);
  expect(secret.read()[0]).not.toBe(key);
  expect(secret.read()[1]).toBe(signature);
});
