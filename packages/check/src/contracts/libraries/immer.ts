import type { Contract, Contracts, Library, Shape } from "../contract.js";

export const draft: Shape = { free: true };

/** The result shares with the base whatever the recipe has left alone. */
const nextState: Shape = { perhaps: "0 called" };

export const produce: Contract = {
  calls: [{ fn: "1", args: [draft], isOnce: true }],
  needsAllReal: "0",
  result: nextState,
  withFunctionFirst: {
    calls: [{ fn: "0", args: [draft], rest: "other", isLater: true }],
    result: "other",
  },
};

/** Those that Redux Toolkit exports too. */
export const draftFunctions: Contracts = {
  "current original": { result: "other" },
  freeze: { freezes: "0", result: "0" },
  isDraft: { needsReal: "0" },
};

export const immer: Library = {
  modules: /^immer$/,
  packages: /^immer$/,
  functions: {
    ...draftFunctions,
    produce,
    produceWithPatches: {
      ...produce,
      result: { object: { 0: nextState, 1: "other", 2: "other" } },
    },
    applyPatches: { needsAllReal: "0 1", result: { perhaps: "0" } },
    createDraft: { needsAllReal: "0", escapes: "0", result: draft },
    finishDraft: { result: "other" },
    "castDraft castImmutable": { result: "0" },
  },
};
