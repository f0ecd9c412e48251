import type { Callback, Contract, Library, Places, Shape } from "../contract.js";
import { draft, draftFunctions, produce } from "./immer.js";

const state: Shape = { held: { by: "Redux", as: "state" } };
const getState: Contract = { result: state };

/** A reducer that Redux Toolkit runs on a draft. */
const caseReducer = (fn: Places): Callback => ({ fn, args: [draft, "other"], isLater: true });

/** A selector, or a reducer that gets the state itself. */
const givenState = (fn: Places): Callback => ({ fn, args: [state], rest: "other", isLater: true });

/** It keeps its arguments, and calls these among them later. */
const registers = (...calls: Callback[]): Contract => ({ calls, escapes: "0+", result: "other" });

const useSelector: Contract = {
  calls: [{ fn: "0", args: [state], isOnce: true }],
  handsOver: "1",
  result: "called",
};

const thunkApi: Shape = ["other", { object: { getState: { does: getState } } }];

/** Redux, and the packages that Redux Toolkit is made of or used with. */
export const redux: Library = {
  modules: /^(?:@reduxjs\/toolkit(?:\/react)?|redux|react-redux|reselect)$/,
  packages: /^(?:@reduxjs\/toolkit|redux|react-redux|reselect)$/,
  functions: {
    ...draftFunctions,
    createNextState: produce,
    createSlice: registers(
      caseReducer("0.reducers.* 0.reducers.*.reducer"),
      givenState("0.selectors.*"),
      { fn: "0.extraReducers", args: ["other"], isLater: true },
    ),
    createReducer: registers({ fn: "1", args: ["other"], isLater: true }),
    createAsyncThunk: registers({ fn: "1", args: ["other", thunkApi], isLater: true }),
    "createStore legacy_createStore connect": registers(givenState("0")),
    combineReducers: registers(givenState("0.*")),
    configureStore: registers(givenState("0.reducer 0.reducer.*")),
    // What an input selector gives to the last function is a part of the state, or is cached.
    "createSelector createDraftSafeSelector": registers({
      fn: "0+.<flat>",
      rest: state,
      isLater: true,
    }),
    useSelector,
  },
  methods: {
    Store: { getState },
    MiddlewareAPI: { getState },
    ActionReducerMapBuilder: {
      "addCase addMatcher": registers(caseReducer("1")),
      addDefaultCase: registers(caseReducer("0")),
    },
    UseSelector: { "()": useSelector },
    TypedUseSelectorHook: { "()": useSelector },
  },
};
