import type { Contract, Library, Shape } from "../contract.js";
import { draft } from "./immer.js";

const state: Shape = { held: { by: "zustand", as: "state" } };
const getState: Contract = { result: state };

const setStateWith = (given: Shape): Contract => ({
  mayWrite: "this",
  calls: [{ fn: "0", args: [given], isOnce: true }],
  escapes: "0 called",
});

/** It runs the function that makes the first state. The functions in that state are its actions. */
const initialises = (givenToUpdater: Shape): Contract => ({
  calls: [
    {
      fn: "0",
      args: [{ does: setStateWith(givenToUpdater) }, { does: getState }, "other"],
      isOnce: true,
    },
    { fn: "called.*", rest: "other", isLater: true },
  ],
  escapes: "called",
  result: "other",
});

export const zustand: Library = {
  modules: /^zustand(?:\/(?:vanilla|react|shallow|react\/shallow|middleware(?:\/immer)?))?$/,
  packages: /^zustand$/,
  functions: {
    "create createStore": {
      ...initialises(state),
      withoutArguments: { result: { does: initialises(state) } },
    },
    immer: initialises(draft),
    "devtools persist subscribeWithSelector useShallow": { handsOver: "1", result: "0" },
    useStore: {
      calls: [{ fn: "1", args: [state], isOnce: true }],
      result: ["called", { perhaps: state }],
    },
  },
  methods: {
    StoreApi: {
      "getState getInitialState": getState,
      setState: setStateWith(state),
      subscribe: {
        mayWrite: "this",
        calls: [{ fn: "0", args: [state, state], isLater: true }],
        result: "other",
      },
    },
    UseBoundStore: {
      "()": {
        calls: [{ fn: "0", args: [state], isOnce: true }],
        result: "called",
        withoutArguments: getState,
      },
    },
  },
};
