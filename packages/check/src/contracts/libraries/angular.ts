import type { Library, Shape } from "../contract.js";

/** It is a part of whatever owns the signal, and nobody hears of a change that is made in place. */
const value: Shape = ["this.value", { held: { by: "Angular", as: "signal" } }];

export const angular: Library = {
  modules: /^@angular\/core$/,
  packages: /^@angular\/core$/,
  functions: {
    untracked: { calls: [{ fn: "0", isOnce: true }], result: "called" },
    computed: { calls: [{ fn: "0", isLater: true }], handsOver: "1", result: "other" },
  },
  methods: {
    Signal: { "()": { result: value } },
    WritableSignal: {
      set: { writes: "this", escapes: "0" },
      update: {
        writes: "this",
        calls: [{ fn: "0", args: [value], isOnce: true }],
        escapes: "called",
      },
      asReadonly: { result: "this" },
    },
  },
};
