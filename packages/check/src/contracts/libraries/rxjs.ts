import type { Contract, Contracts, Library } from "../contract.js";

/** What is sent goes to the subscribers, who may do anything with it. */
const subject: Contracts = {
  "next error complete unsubscribe": { writes: "this", handsOver: "0" },
};

const latestValue: Contract = { result: "this._value" };

export const rxjs: Library = {
  modules: /^rxjs$/,
  packages: /^rxjs$/,
  methods: {
    Subject: subject,
    AsyncSubject: subject,
    ReplaySubject: subject,
    BehaviorSubject: { ...subject, getValue: latestValue },
  },
  properties: { BehaviorSubject: { value: latestValue } },
};
