import { cases } from "./cases.js";

cases("no-query-write", {
  "a getter that takes, counts or reorders": `
    class Queue {
      jobs: string[] = [];
      id = 0;
      get next() {
        return this.jobs.shift(); // reported
      }
      get label() {
        return "job " + this.id++; // reported
      }
      get newest() {
        return this.jobs.reverse()[0]; // reported
      }
    }`,
  "toJSON, toString and valueOf": `
    class User {
      data: { password?: string } = {};
      name = "";
      cents = 0;
      toJSON() {
        const { data } = this;
        delete data.password; // reported
        return data;
      }
      toString() {
        this.name = this.name.toUpperCase(); // reported
        return this.name;
      }
      valueOf() {
        return (this.cents /= 100); // reported
      }
    }`,
  "by way of a method": `
    class Path {
      parts: string[] = [];
      close() { this.parts.push("Z"); }
      toString() {
        this.close(); // reported
        return this.parts.join(" ");
      }
      get text() { return this.toString(); }
    }`,
  "a getter of an object literal (js)": `
    export const stack = {
      items: [1],
      get top() {
        return this.items.pop(); // reported
      },
    };`,
  "a test that is about the data, and not about a cache": `
    class Queue {
      jobs: string[] = [];
      get next() {
        if (this.jobs.length === 0) return undefined;
        return this.jobs.shift(); // reported
      }
    }`,
  "a cache does not excuse a write to what the object was given": `
    class Route {
      text?: string;
      constructor(private stops: { name: string }[]) {}
      toString() {
        if (this.text) return this.text;
        for (const stop of this.stops) stop.name = stop.name.trim(); // reported
        return (this.text = this.stops.map((stop) => stop.name).join());
      }
    }`,

  "filling a cache": `
    class Shape {
      a?: number; b?: number; c = 0; key = "";
      known = new Map<string, number>();
      get first() { return (this.a ??= 1); }
      get second() { if (this.b === undefined) this.b = 2; return this.b; }
      get third() { this.c = this.key.length; return this.c; }
      get fourth() {
        const found = this.known.get(this.key);
        if (found) return found;
        this.known.set(this.key, 4);
        return 4;
      }
    }`,
  "lazy set-up": `
    class Index {
      isStale = true;
      words: string[] = [];
      rebuild() { this.words.length = 0; this.words.push("a"); this.isStale = false; }
      refresh() { if (!this.isStale) return; this.rebuild(); }
      get size() { if (this.isStale) this.rebuild(); return this.words.length; }
      get all() { this.refresh(); return this.words; }
    }`,
  "a flag that warns once": `
    class Old {
      hasWarned = false;
      get value() {
        if (!this.hasWarned) { this.hasWarned = true; console.warn("old"); }
        return 1;
      }
    }`,
  "a getter that puts its result in its own place": `
    class Table {
      get rows() { const rows = [1]; Object.defineProperty(this, "rows", { value: rows }); return rows; }
    }`,
  "a cache in another object": `
    class Pool {
      byName = new Map<string, object>();
      find(name: string) {
        const found = this.byName.get(name);
        if (found) return found;
        this.byName.set(name, {});
        return {};
      }
    }
    class Client { app = { pool: new Pool() }; get link() { return this.app.pool.find("a"); } }`,
  "a getter for chaining": `
    class Check {
      isNegated = false;
      get not() { this.isNegated = !this.isNegated; return this; }
      negate() { this.isNegated = true; return this; }
      get never() { return this.negate(); }
    }`,
  "a cache that a helper fills, after an else-if or in a switch": `
    interface Stamp { zone?: string; text?: string; form: "raw" | "parsed"; parts: number[] }
    function textOf(stamp: Stamp) {
      if (!stamp.zone) return "";
      else if (stamp.text) return stamp.text;
      stamp.text = stamp.zone.trim();
      return "at " + stamp.zone;
    }
    function partsOf(stamp: Stamp) {
      switch (stamp.form) {
        case "parsed": return stamp.parts;
        default: stamp.parts = [1]; stamp.form = stamp.zone ? "parsed" : "raw"; return [1];
      }
    }
    class Clock implements Stamp {
      form: Stamp["form"] = "raw";
      parts: number[] = [];
      toString() { return textOf(this); }
      toJSON() { return partsOf(this); }
    }`,
  "a getter that notes its last result": `
    class Badge {
      isAway = false;
      #shown = "";
      get label() { const text = this.isAway ? "away" : "here"; this.#shown = text; return text; }
    }`,
  "a task that the getter builds, for a library to run": `
    declare function task(run: () => void): object;
    const later = (list: number[]) => task(() => list.push(1));
    class Gate {
      waiting: number[] = [];
      get opened() { return task(() => this.waiting.pop()); }
      get closed() { return later(this.waiting); }
    }`,
  "a closure that the getter hands out": `
    class Counter {
      n = 0;
      get step() { return () => this.n++; }
    }`,
  "a field that is tagged, and a write that is declared": `
    class Meter {
      /** @mutable */
      reads = 0;
      ids = 0;
      get value() { return this.reads++; }
      /** @mutates this */
      get nextId() { return this.ids++; }
    }`,
});
