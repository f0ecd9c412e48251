import { describe } from "vitest";
import { cases } from "./cases.js";

const rule = "no-state-write";

describe("React", () => {
  const prelude = `import React, { Component, createContext, forwardRef, memo, useContext, useEffect, useMemo, useReducer, useRef, useState } from "react";`;
  cases(
    rule,
    {
      "props of a function, an arrow and a wrapped component (tsx)": `
        function A(props: { rows: string[] }) {
          return <p>{props.rows.sort().join()}</p>; // reported
        }
        const B = ({ user }: { user: { name: string } }) => {
          user.name = user.name.trim(); // reported
          return <p>{user.name}</p>;
        };
        export default memo(({ rows }: { rows: string[] }) => {
          const last = rows.pop(); // reported
          return <p>{last}</p>;
        });`,
      "props in a handler, an effect and a memo (jsx)": `
        export function List({ rows, onChange }) {
          const ordered = useMemo(() => rows.sort(), [rows]); // reported
          useEffect(() => {
            rows.forEach((row) => {
              row.isSeen = true; // reported
            });
          });
          const drop = (at) => {
            rows.splice(at, 1); // reported
            onChange(rows);
          };
          return <p onClick={() => drop(0)}>{ordered}</p>;
        }`,
      "a prop that is handed to a helper (tsx)": `
        function trim(list: string[]) { list.length = 3; }
        function Top({ rows }: { rows: string[] }) {
          trim(rows); // reported
          return <p>{rows}</p>;
        }`,
      "state, directly and through a shallow copy (tsx)": `
        function Todos() {
          const [todos, setTodos] = useState([{ isDone: false }]);
          const add = () => {
            todos.push({ isDone: false }); // reported
            setTodos(todos);
          };
          const finish = (at: number) => {
            const next = [...todos];
            next[at]!.isDone = true; // reported
            setTodos(next);
          };
          return <p onClick={add} onBlur={() => finish(0)} />;
        }`,
      "the old state in an updater": `
        function useTags() {
          const [, setTags] = useState<string[]>([]);
          return (tag: string) =>
            setTags((old) => {
              old.push(tag); // reported
              return old;
            });
        }`,
      context: `
        const Theme = createContext({ fonts: ["serif"] });
        function useFont() {
          return useContext(Theme).fonts.shift(); // reported
        }`,
      "a class's props and state (jsx)": `
        export class Board extends React.PureComponent {
          constructor(props) {
            super(props);
            props.cards.reverse(); // reported
            this.state = { open: [] };
            this.state.count = 0;
          }
          open = (card) => {
            const { open } = this.state;
            open.push(card); // reported
            this.setState({ open });
          };
          close() {
            this.setState((old) => {
              old.open.pop(); // reported
              return old;
            });
          }
          componentDidUpdate(oldProps) {
            oldProps.cards.sort(); // reported
            this.state.count = 1; // reported
            this.timer = 1;
          }
          render() { return <p onClick={() => this.close()} />; }
        }`,
      "a call in an effect is one report (tsx)": `
        function start(rows: { n: number }[]) { return { stop() { rows.pop(); } }; }
        function Chart({ rows }: { rows: { n: number }[] }) {
          useEffect(() => {
            start(rows).stop(); // reported
          });
          return <p />;
        }`,
      "a prop that a handler sorts and reads again (tsx)": `
        function Top({ rows }: { rows: string[] }) {
          const show = () => {
            const ordered = rows.sort(); // reported
            alert(rows.indexOf(ordered[0]!));
          };
          return <p onClick={show} />;
        }`,
      "a function of any shape that useReducer gets": `
        function step(old: { ids: number[] }, id: number) {
          old.ids.push(id); // reported
          return { ...old };
        }
        const useIds = () => useReducer(step, { ids: [] });`,
      "a field that holds a prop": `
        class Picker extends Component<{ rows: string[] }> {
          rows = this.props.rows;
          drop() {
            this.rows.pop(); // reported
          }
        }`,
      "a class that inherits from a component": `
        class Base<P> extends Component<P> {}
        class Rows extends Base<{ rows: string[] }> {
          last() {
            return this.props.rows.pop(); // reported
          }
        }`,

      "refs and DOM nodes (tsx)": `
        const Field = forwardRef((props: { box: HTMLElement; seen: { current: string[] } }, ref: any) => {
          const count = useRef(0);
          const [canvas] = useState<HTMLCanvasElement>();
          useEffect(() => {
            count.current++;
            ref.current = null;
            props.seen.current.push("x");
            props.box.style.color = "red";
            canvas!.width = 1;
          });
          return <p />;
        });`,
      "copies (tsx)": `
        function List({ rows, ...rest }: { rows: string[]; title?: string }) {
          const [todos, setTodos] = useState([{ isDone: false }]);
          rest.title = "x";
          const finish = (at: number) => {
            const next = [...todos];
            next[at] = { ...next[at], isDone: true };
            setTodos(next);
          };
          return <p onClick={() => finish(0)}>{[...rows].sort()}</p>;
        }`,
      "a cache that is handed down (tsx)": `
        function Icon({ iconCache }: { iconCache: Map<string, string> }) {
          useEffect(() => { iconCache.set("a", "b"); });
          return <p />;
        }`,
      "a write that is many calls away (tsx)": `
        type Box = { size: number };
        const f = (box: Box) => { box.size = 1; }, e = (box: Box) => f(box), d = (box: Box) => e(box);
        const c = (box: Box) => d(box), b = (box: Box) => c(box), a = (box: Box) => b(box);
        const Far = ({ box }: { box: Box }) => <p onClick={() => a(box)} />;
        const Near = ({ box }: { box: Box }) => <p onClick={() => b(box)} />; // reported`,
      "a live model, unless a result is taken for a copy (tsx)": `
        class Farm { coins = 0; crops: string[] = []; tick() {} }
        const sell = (farm: Farm) => { farm.coins++; };
        const FarmContext = createContext(new Farm());
        function Shop({ farm }: { farm: Farm }) {
          const other = useContext(FarmContext);
          const crops = farm.crops.sort(); // reported
          return <p onClick={() => { farm.coins--; sell(other); }}>{crops}</p>;
        }`,
      "an object's own methods (tsx)": `
        class Player { at = 0; skip() { this.at++; } }
        function Controls({ player }: { player: Player }) {
          const [own] = useState(() => new Player());
          return <p onClick={() => player.skip()} onBlur={() => own.skip()} />;
        }`,
      "observables (jsx)": `
        import { observer } from "mobx-react-lite";
        export const Todo = observer(({ todo }) => <p onClick={() => { todo.isDone = true; }} />);`,
      "what only looks like a component": `
        function Fill(target: { size: number }) { target.size = 1; }
        class Machine { state = { step: 0 }; props = [1]; next() { this.state.step++; this.props.pop(); } }`,
    },
    { prelude },
  );
});

describe("stores", () => {
  cases(rule, {
    "a reducer (js)": `
      export default function todos(state = { list: [] }, action) {
        switch (action.type) {
          case "add":
            state.list.push(action.todo); // reported
            return { ...state };
          case "name":
            return Object.assign(state, { name: action.name }); // reported
          default:
            return state;
        }
      }`,
    "a reducer that is known by its types": `
      interface Cart { lines: { count: number }[] }
      type CartAction = { at: number };
      function next(cart: Cart, { at }: CartAction): Cart {
        const lines = cart.lines.slice();
        lines[at]!.count++; // reported
        return { lines };
      }`,
    selectors: `
      interface RootState { names: string[] }
      const selectNames = (state: RootState) => state.names.sort(); // reported
      const getLast = (root: RootState) => root.names.pop(); // reported
      const mapStateToProps = (state: any) => ({ names: state.names.reverse() }); // reported`,
    "the inputs of createSelector (js)": `
      import { createSelector } from "reselect";
      export const newest = createSelector([(state) => state.posts], (posts) => posts.reverse()); // reported`,
    "an Angular signal": `
      import { signal } from "@angular/core";
      class Basket {
        items = signal<string[]>([]);
        add(item: string) {
          this.items().push(item); // reported
          this.items.update((items) => {
            items.push(item); // reported
            return items;
          });
          this.items.update((items) => [...items, item]);
        }
      }`,

    "Immer's drafts": `
      import { createReducer, createSlice } from "@reduxjs/toolkit";
      import { produce, type Draft } from "immer";
      type State = { list: number[] };
      createSlice({
        name: "list",
        initialState: { list: [1] },
        reducers: { add(state, action) { state.list.push(action.payload); return state; } },
      });
      createReducer({ list: [1] }, (builder) => {
        builder.addCase("add", (state, action) => { state.list.push(1); return state; });
      });
      function recipe(state: State, action: { n: number }) { state.list.push(action.n); return state; }
      export const reducer = produce(recipe);
      function typed(state: Draft<State>, action: { n: number }) { state.list.push(action.n); return state; }
      const inner = (state: State, action: { n: number }) => produce(state, (draft) => { draft.list.push(action.n); });`,
    "what only looks like a reducer or a selector": `
      function apply(state: { count: number }, action: { by: number }) { state.count += action.by; }
      const total = (actions: number[]) =>
        actions.reduce((state, action) => { state.sum += action; return state; }, { sum: 0 });
      function selectRow(state: { row: number }, row: number) { state.row = row; }`,
  });
});
