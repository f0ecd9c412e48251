import assert from "node:assert/strict";
import { readonly } from "@constguard/readonly";
import type { Build } from "../support/builds.js";
import { refused } from "../support/observe.js";

export const programs = {
  "the code is compiled as its build says"({ setUp, target, form }: Build) {
    let secondArgument;
    const spy = (...args) => void (secondArgument = args[1]);
    class Sample {
      declared;
      #secret = 1;
      @spy reveal() {
        const descriptiveName = this.#secret;
        return () => descriptiveName;
      }
    }
    const text = String(Sample.prototype.reveal);
    assert.equal(typeof secondArgument, setUp === "standard" ? "object" : "string");
    assert.equal("declared" in new Sample(), setUp !== "legacy");
    assert.equal(text.includes("descriptiveName"), form !== "minified");
    assert.equal(text.includes("cov_"), form === "instrumented");
    if (target === "es2020") assert.ok(!text.includes("#"));
  },

  "it reaches the packages"() {
    @readonly
    class Point {
      x = 1;
    }
    refused(() => (new Point().x = 2));
  },
};
