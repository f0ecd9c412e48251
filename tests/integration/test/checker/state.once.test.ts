// The libraries that keep state. In each sample that state is the data, so a write to it is seen.
import { createChecker } from "@constguard/check";
import { JSDOM } from "jsdom";
import { act, createElement } from "react";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { angular } from "../../../../packages/check/src/contracts/libraries/angular.js";
import { immer } from "../../../../packages/check/src/contracts/libraries/immer.js";
import { react } from "../../../../packages/check/src/contracts/libraries/react.js";
import { redux } from "../../../../packages/check/src/contracts/libraries/redux.js";
import { rxjs } from "../../../../packages/check/src/contracts/libraries/rxjs.js";
import { zustand } from "../../../../packages/check/src/contracts/libraries/zustand.js";
import { holdToPackage, namesWithoutSample, samplesOf, unsure } from "./support/hold-to-package.js";
import { programOf } from "./support/program.js";

beforeAll(() => {
  const { window } = new JSDOM();
  vi.stubGlobal("window", window);
  vi.stubGlobal("navigator", window.navigator);
  vi.stubGlobal("document", window.document);
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
});
afterAll(() => void vi.unstubAllGlobals());

/** Runs a sample as the body of a component. An element that it leaves in `shown` is its child. */
async function render(sample) {
  const { createRoot } = await import("react-dom/client");
  const root = createRoot(window.document.createElement("div"));
  const Sample = () => sample() ?? null;
  await act(async () => root.render(createElement(Sample)));
  await act(async () => root.unmount());
}

function holdLibrary(library, options, table) {
  const samples = samplesOf(table);
  const { functions = {}, methods = {}, properties = {} } = library;
  test("each contract has a sample", () => {
    const tables = [functions, ...Object.values(methods), ...Object.values(properties)];
    expect(namesWithoutSample(samples, ...tables)).toEqual([]);
  });
  holdToPackage({ data: "{ item: makeItem(1) }", ...options, samples });
}

describe("Immer", () => {
  holdLibrary(
    immer,
    { header: 'import * as immer from "immer"; immer.enablePatches();' },
    {
      "produce produceWithPatches": [
        "immer.$(item, (draft) => void draft.part.id++)",
        unsure("immer.$(item, (draft) => void draft.id++)"),
        "immer.$((draft: Item) => void draft.part.id++)(item)",
      ],
      applyPatches: "immer.$(item, [{ op: 'replace', path: ['part', 'id'], value: 9 }])",
      "createDraft castDraft castImmutable isDraft": "immer.$(item)",
      "finishDraft current":
        "const draft = immer.createDraft(item); draft.part.id++; immer.$(draft)",
      original: unsure("immer.$(immer.createDraft(item))"),
      freeze: "immer.$({ ...item })",
    },
  );
});

describe("React", () => {
  const header = `import * as React from "react";
    const once = (action: () => void) => React.useEffect(() => void action(), []);`;
  const inClass = (members) =>
    `class Child extends React.Component<{ item: Item }, Item> { ${members} }
    return React.createElement(Child, { item }); 0`;
  holdLibrary(
    react,
    { header, run: render },
    {
      useState: [
        "React.$(item)[0]",
        "React.$(() => item)[0]",
        "const [, set] = React.$(item); once(() => set((now) => now))",
      ],
      "()": `const [, set] = React.useState(item); const props: any = { set };
        const { set: given } = props as { set: React.Dispatch<React.SetStateAction<Item>> };
        once(() => given((now) => now))`,
      useReducer: [
        "const [now, send] = React.$((old: Item) => old, item); once(() => send()); now",
        "React.$(() => item, item, (first) => first)[0]",
      ],
      useActionState: `const [now, send] = React.$((old: Item) => old, item);
        once(() => React.startTransition(() => send())); now`,
      useOptimistic: `const [now, send] = React.$(item, (old: Item) => old);
        once(() => React.startTransition(async () => send(1))); now`,
      useSyncExternalStore: "React.$(() => () => {}, () => item)",
      "useContext use": "React.$(React.createContext(item))",
      useMemo: ["React.$(() => item, [item])", "React.$(() => ({ ...item }), [item])"],
      "useCallback useEffectEvent": `const read = React.$(() => item, []);
        once(() => { const got = read(); show(got); })`,
      useDeferredValue: "React.$(item)",
      "useEffect useLayoutEffect useInsertionEffect": [
        "React.$(() => { item.id++; }, [])",
        "React.$(() => () => { item.id++; }, [])",
        "React.$(() => {}, [item])",
      ],
      "useRef createRef": "const ref = React.$(null); ref.current = makeItem(1); ref",
      startTransition: "React.$(() => { item.id++; })",
      useTransition: "const [, start] = React.$(); once(() => start(() => { item.id++; }))",
      "memo forwardRef": `const Child = React.$(({ given }: { given: Item }, _ref) => { show(given); return null; });
        return React.createElement(Child, { given: item }); 0`,
      props: inClass("render() { show(this.props.item); return null; }"),
      state: inClass(
        `static getDerivedStateFromProps(props) { return props.item; }
        constructor(props) { super(props); this.state = props.item; }
        render() { show(this.state.part); return null; }`,
      ),
      context: inClass(
        `static contextType = React.createContext(item);
        render() { show(this.context); return null; }`,
      ),
      setState: inClass(
        `constructor(props) { super(props); this.state = props.item; }
        componentDidMount() { this.setState(({ part }) => { show(part); return null; }); }
        render() { return null; }`,
      ),
    },
  );
});

describe("Redux", () => {
  const header = `import * as rtk from "@reduxjs/toolkit"; import * as bindings from "react-redux";
    import { createElement } from "react";
    const storeOf = (item: Item) => rtk.createStore(() => { return item; });
    const provide = (item: Item, Child: any) =>
      createElement(bindings.Provider, { store: storeOf(item), children: createElement(Child) });`;
  const inChild = (body) => `return provide(item, function Child() { ${body}; return null; }); 0`;
  const withBuilder = (call) =>
    `void rtk.createReducer(item, (builder) => void builder.${call})(undefined, { type: "a" })`;
  holdLibrary(
    redux,
    { header, run: render },
    {
      createNextState: "rtk.$(item, (draft) => void draft.part.id++)",
      current:
        "void rtk.createNextState(item, (draft) => { draft.part.id++; const now = rtk.$(draft); show(now); })",
      original: unsure(
        "void rtk.createNextState(item, (draft) => { const old = rtk.$(draft); show(old); })",
      ),
      isDraft: "rtk.$(item)",
      freeze: "rtk.$({ ...item })",
      createSlice: `const slice = rtk.$({ name: "a", initialState: item,
          reducers: { count: (draft) => void draft.part.id++ }, selectors: { id: (state) => state.id } });
        slice.reducer(undefined, slice.actions.count()); slice.selectors.id({ a: item })`,
      "createReducer addCase": withBuilder("addCase('a', (draft) => void draft.part.id++)"),
      addMatcher: withBuilder("$(() => true, (draft) => void draft.part.id++)"),
      addDefaultCase: withBuilder("$((draft) => void draft.part.id++)"),
      createAsyncThunk: `const thunk = rtk.$("a", (_: void, { getState }) => { const now = getState(); show(now); });
        void thunk()(() => {}, () => item, undefined)`,
      "createStore legacy_createStore": "void rtk.$((state: Item) => state, item)",
      combineReducers:
        "void rtk.$({ a: function (state: Item = item) { show(state); return state; } })({ a: item }, { type: 'a' })",
      configureStore: "void rtk.$({ reducer: (state: Item) => state, preloadedState: item })",
      "createSelector createDraftSafeSelector": [
        "rtk.$((state: Item) => state.part, (part) => part.id)(item)",
        "rtk.$([(state: Item) => state.part], (part) => part.id)(item)",
      ],
      getState: [
        "storeOf(item).$()",
        `const watch: rtk.Middleware = (api) => { const now = api.$(); show(now); return (next) => { return next; }; };
        void rtk.applyMiddleware(watch)(rtk.createStore)(() => item)`,
      ],
      connect:
        "return provide(item, bindings.$((state: Item) => ({ id: state.id }))(() => null)); 0",
      useSelector: [
        inChild("const part = bindings.$((state: Item) => state.part); show(part)"),
        inChild("const all = bindings.$((state: Item) => [state.part], () => true); show(all)"),
      ],
      "()": [
        inChild(
          "const part = bindings.useSelector.withTypes<Item>()((state) => state.part); show(part)",
        ),
        inChild(`const useTyped: bindings.TypedUseSelectorHook<Item> = bindings.useSelector;
          const part = useTyped((state) => state.part); show(part)`),
      ],
    },
  );
});

describe("zustand", () => {
  const header = `import * as zustand from "zustand"; import * as middleware from "zustand/middleware";
    import { immer } from "zustand/middleware/immer"; import { useShallow } from "zustand/shallow";
    const storeOf = (item: Item) => zustand.create(() => { return item; });
    const storage = { getItem: () => null, setItem() {}, removeItem() {} };
    type Shop = { item: Item; act(): void };`;
  const acting = `(set, get) => { return { item, act() {
    const now = get().item; show(now); set(({ item: old }) => { show(old); return {}; }); } }; }`;
  holdLibrary(
    zustand,
    { header, run: render },
    {
      "create createStore": [
        `zustand.$<Shop>(${acting}).getState().act()`,
        `zustand.$<Shop>()(${acting}).getState().act()`,
      ],
      "devtools persist subscribeWithSelector": `zustand.create<Shop>()(
        middleware.$(${acting}, { name: "a", enabled: false, storage })).getState().act()`,
      immer: [
        `zustand.create<Shop>()($((set) => { return { item, act() { set((draft) => void draft.item.id++); } }; }))
          .getState().act()`,
        "zustand.create<Item>()($(() => item)).setState((draft) => void draft.part.id++)",
      ],
      "getState getInitialState": "storeOf(item).$()",
      setState: "storeOf(item).$((now) => now)",
      subscribe: `const store = storeOf(item);
        store.$(({ part }, before) => { show(part); show(before); }); store.setState({ id: 9 })`,
      useStore: ["zustand.$(storeOf(item), (now) => now.part)", unsure("zustand.$(storeOf(item))")],
      "()": ["const useItem = storeOf(item); useItem()", "storeOf(item)((now) => now.part)"],
      useShallow: "storeOf(item)($((now: Item) => [now.part]))",
    },
  );

  test("a write in an action is reported at its own line, and not at the store's", () => {
    const { program, fileOf } = programOf({
      "store.ts": `import { create } from "zustand";
        export const useNames = create<{ names: string[]; add(): void }>((set, get) => ({
          names: [],
          add: () => { const { names } = get(); names.push("a"); set({ names }); },
        }));`,
    });
    const file = fileOf("store.ts");
    const reports = createChecker(ts, program).check(file, ["no-state-write"]);
    expect(reports.map(({ start, end }) => file.text.slice(start, end))).toEqual([
      'names.push("a")',
    ]);
  });
});

describe("RxJS", () => {
  const data = `{ plain: new rx.Subject<Item>(), latest: new rx.BehaviorSubject(makeItem(1)),
    replay: new rx.ReplaySubject<Item>(), last: new rx.AsyncSubject<Item>() }`;
  const onEach = (call) => ["plain", "latest", "replay", "last"].map((name) => `${name}.${call}`);
  holdLibrary(
    rxjs,
    { header: 'import * as rx from "rxjs";', data },
    {
      "next error": [...onEach("$(makeItem(2))"), "new rx.Subject<Item>().$(latest.value)"],
      "complete unsubscribe": onEach("$()"),
      getValue: "latest.$()",
      value: "latest.$",
    },
  );
});

describe("Angular", () => {
  holdLibrary(
    angular,
    {
      header: 'import * as ng from "@angular/core";',
      data: "{ item: makeItem(1), owned: ng.signal(makeItem(1)) }",
    },
    {
      "()": ["owned()", "ng.signal(item)()", "({ ...owned() })"],
      set: ["owned.$(item)", "ng.signal(item).$(item)"],
      update: ["owned.$((now) => ({ ...now }))", "ng.signal(item).$((now) => now)"],
      asReadonly: "owned.$()()",
      untracked: "ng.$(() => item)",
      computed: ["ng.$(() => item)()", "ng.$(() => item.id++)()"],
    },
  );
});
