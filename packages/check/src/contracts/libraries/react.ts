import type { Contract, Library, Shape } from "../contract.js";

const state: Shape = { held: { by: "React", as: "state" } };
const props: Shape = { held: { by: "React", as: "props" } };
const context: Shape = { held: { by: "React", as: "context" } };
const ref: Shape = { free: true };

/** It takes the next state, or a function from the present state to the next. */
const setState: Contract = {
  calls: [{ fn: "0", args: [state], isLater: true }],
  escapes: "0 called",
};

const dispatch: Shape = { does: { escapes: "0" } };
const runsAtOnce: Contract = { calls: [{ fn: "0", isOnce: true }] };

export const react: Library = {
  modules: /^react$/,
  packages: /^react$/,
  functions: {
    useState: {
      ...runsAtOnce,
      escapes: "0 called",
      result: { object: { 0: state, 1: { does: setState } } },
    },
    useReducer: {
      calls: [
        { fn: "2", args: ["1"], isOnce: true },
        { fn: "0", args: [state, "other"], isLater: true },
      ],
      escapes: "1 called",
      result: { object: { 0: state, 1: dispatch } },
    },
    useActionState: {
      calls: [{ fn: "0", args: [state, "other"], isLater: true }],
      escapes: "1 called",
      result: { object: { 0: state, 1: dispatch } },
    },
    useOptimistic: {
      calls: [{ fn: "1", args: [state, "other"], isLater: true }],
      escapes: "0 called",
      result: { object: { 0: state, 1: dispatch } },
    },
    useSyncExternalStore: { calls: [{ fn: "1 2" }], handsOver: "0", result: state },
    "useContext use": { result: context },
    useMemo: { ...runsAtOnce, escapes: "1", result: "called" },
    "useCallback useEffectEvent useDeferredValue": { escapes: "1", result: "0" },
    "useEffect useLayoutEffect useInsertionEffect": {
      calls: [
        { fn: "0", isLater: true },
        { fn: "called", isLater: true },
      ],
      escapes: "1",
    },
    "useRef createRef": { escapes: "0", result: ref },
    startTransition: runsAtOnce,
    useTransition: { result: { object: { 1: { does: runsAtOnce } } } },
    "memo forwardRef": {
      calls: [{ fn: "0", args: [props, ref], isLater: true }],
      handsOver: "1",
      result: "other",
    },
  },
  methods: {
    Dispatch: { "()": setState },
    Component: {
      setState: {
        mayWrite: "this",
        calls: [
          { fn: "0", args: [state, props], isLater: true },
          { fn: "1", isLater: true },
        ],
        escapes: "0 called",
      },
    },
  },
  properties: {
    Component: { props: { result: props }, state: { result: state }, context: { result: context } },
  },
};
