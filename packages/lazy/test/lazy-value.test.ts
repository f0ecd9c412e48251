import { lazy, LazyCycleError } from "@constguard/lazy";
import { describe, expect, test, vi } from "vitest";
import { falsyValues, thrownBy } from "./support.js";

describe("lazy(factory)", () => {
  test("builds at the first read, and again after a reset", () => {
    const factory = vi.fn(() => ({}));
    const value = lazy(factory);
    expect([value.initialized, factory.mock.calls.length]).toEqual([false, 0]);
    const first = value.value;
    expect(value.value).toBe(first);
    expect([value.initialized, factory.mock.calls]).toEqual([true, [[]]]);
    value.reset();
    expect(value.initialized).toBe(false);
    expect(value.value).not.toBe(first);
  });

  test.each(falsyValues)("caches %s", (result) => {
    const factory = vi.fn(() => result);
    const value = lazy(factory);
    expect([value.value, value.value, value.initialized]).toEqual([result, result, true]);
    expect(factory).toHaveBeenCalledTimes(1);
  });

  test("does not cache a throw", () => {
    let tries = 0;
    const value = lazy(() => {
      if (!tries++) throw new Error("not yet");
      return "ready";
    });
    expect(() => value.value).toThrow("not yet");
    expect(value.initialized).toBe(false);
    expect(value.value).toBe("ready");
  });

  test("works when frozen, and cannot be assigned", () => {
    const value = Object.freeze(lazy(() => ({})));
    expect(value.value).toBe(value.value);
    expect(Reflect.set(lazy(Date.now), "value", 1)).toBe(false);
  });

  test("a reset from inside the factory leaves nothing cached", () => {
    const value = lazy(() => (value.reset(), 1));
    expect([value.value, value.initialized]).toEqual([1, false]);
  });

  test("a cycle throws with its chain, and leaves the values usable", () => {
    let isLooped = true;
    const netOf = () => gross.value - 1;
    const grossOf = () => (isLooped ? net.value : 10);
    const [net, gross, start] = [lazy(netOf), lazy(grossOf), lazy(() => net.value)];
    const error = thrownBy(() => start.value);
    expect(error).toBeInstanceOf(Error);
    expect(error).toBeInstanceOf(LazyCycleError);
    expect(error.name).toBe("LazyCycleError");
    expect(error.chain).toEqual(["netOf", "grossOf", "netOf"]);
    expect(error.message).toContain("netOf -> grossOf -> netOf");
    isLooped = false;
    expect(start.value).toBe(9);
  });

  test("a factory that catches its own cycle is cached", () => {
    const value = lazy(() => thrownBy(() => value.value).name);
    expect([value.value, value.initialized]).toEqual(["LazyCycleError", true]);
  });

  test.each([5, "text", null, []])("refuses %j as a factory", (factory) => {
    expect(() => lazy(factory)).toThrow(TypeError);
  });
});

describe("disposal", () => {
  const resource = () => ({ [Symbol.dispose]: vi.fn() });

  test("builds nothing", () => {
    const factory = vi.fn(resource);
    lazy(factory)[Symbol.dispose]();
    expect(factory).not.toHaveBeenCalled();
  });

  test("disposes a built value once, at the end of a using block", () => {
    let built, kept;
    {
      using value = lazy(resource);
      [kept, built] = [value, value.value];
      expect(built[Symbol.dispose]).not.toHaveBeenCalled();
    }
    kept[Symbol.dispose]();
    expect(built[Symbol.dispose].mock.contexts).toEqual([built]);
    expect(kept.initialized).toBe(false);
  });

  test.each([null, 1, {}])("only forgets %j, which is not disposable", (result) => {
    const value = lazy(() => result);
    value.value;
    value[Symbol.dispose]();
    expect(value.initialized).toBe(false);
  });

  test("disposes a promised value when it arrives", async () => {
    const value = lazy(async () => resource());
    const promise = value.value;
    value[Symbol.dispose]();
    expect((await promise)[Symbol.dispose]).toHaveBeenCalledTimes(1);
  });
});
