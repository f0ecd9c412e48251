import { cases } from "./cases.js";

const prelude = `import _ from "lodash"; import moment from "moment";`;

cases(
  "no-mistaken-copy",
  {
    "an argument that is sorted for its median": `
      function median(times: number[]) {
        const ordered = times.sort((a, b) => a - b); // reported
        return ordered[ordered.length >> 1];
      }`,
    "a chain of two calls is one mistake": `
      const newestFirst = (days: string[]) => days.sort().reverse(); // reported`,
    "a loop over the reversed argument": `
      function undo(steps: (() => void)[]) {
        for (const step of steps.reverse()) step(); // reported
      }`,
    "a part of an argument, in a callback": `
      const tops = (teams: { goals: number[] }[]) =>
        teams.map((team) => team.goals.sort()[0]); // reported`,
    "a field": `
      class Log {
        lines: string[] = [];
        latest() {
          return this.lines.reverse().slice(0, 3); // reported
        }
      }`,
    "a list with no type (js)": `
      export function first(names) {
        return names.sort()[0]; // reported
      }`,
    "Object.assign and lodash's kin": `
      function a(base: { x: number }, more: object) {
        return Object.assign(base, more); // reported
      }
      function b(options: { x?: number }) {
        const full = _.defaults(options, { x: 1 }); // reported
        return full.x;
      }
      function c(options?: { x?: number }) {
        const full = _.merge(options ?? {}, { x: 1 }); // reported
        return full.x;
      }`,
    "moment's arithmetic": `
      function dueDate(sent: moment.Moment) {
        return sent.add(30, "days").endOf("day"); // reported
      }`,
    "a Date's setter whose result makes a new Date": `
      function tomorrow(day: Date) {
        return new Date(day.setDate(day.getDate() + 1)); // reported
      }`,
    "the function's own list, when it is read again": `
      function isPalindrome(word: string) {
        const letters = word.split("");
        const backwards = letters.reverse(); // reported
        return letters.join() === backwards.join();
      }`,
    "two ends of a range from one moment": `
      function today() {
        const now = moment();
        const from = now.startOf("day"); // reported
        return [from, now.endOf("day")];
      }`,
    "one target for each turn of a loop": `
      function jobs(names: string[]) {
        const base = { retries: 1 };
        const all = [];
        for (const name of names) all.push(Object.assign(base, { name })); // reported
        return all;
      }`,
    "one target for each call of a callback": `
      function jobs(names: string[]) {
        const base = { retries: 1 };
        return names.map((name) => Object.assign(base, { name })); // reported
      }`,
    "a variant of a constant, at the top of a module": `
      export const light = { ink: "black", size: 12 };
      export const dark = Object.assign(light, { ink: "white" }); // reported`,
    "a list from code out of sight, when it is read again": `
      declare function load(): number[];
      function best() {
        const costs = load();
        const ordered = costs.sort(); // reported
        return costs.indexOf(ordered[0]!);
      }`,
    "the original beside the result": `
      function isInOrder(text: string) {
        const words = text.split(" ");
        return _.isEqual(words, words.sort()); // reported
      }`,
    "two dates from the function's own Date": `
      function week() {
        const now = new Date();
        const first = new Date(now.setDate(now.getDate() - 7)); // reported
        return [first, now];
      }`,
    "a module's variable": `
      let recent: string[] = [];
      function remember(all: string[]) { recent = all; }
      const newest = () => recent.reverse()[0]; // reported`,
    "a helper that gets a list which a method returns": `
      const ordered = (names: string[]) => names.sort(); // reported
      class Club { names = ["b"]; all() { return this.names; } }
      const first = (club: Club) => ordered(club.all())[0];`,
    "callers hear nothing more": `
      export const sorted = (list: number[]) => list.sort(); // reported
      const LIMITS = [3, 1];
      const lowest = () => sorted(LIMITS)[0];`,

    "a result that is dropped": `
      function order(list: number[], lists: number[][], when: moment.Moment) {
        list.sort().reverse();
        void list.sort();
        list.length > 1 && list.sort();
        lists.forEach((each) => each.sort());
        when.add(1, "day").startOf("day");
      }`,
    "a result that goes back to the same place": `
      class Table {
        rows: number[] = [];
        style?: object;
        order(list: number[], more: object) {
          this.rows = this.rows.sort().reverse();
          this.rows = this.rows.sort().slice(0, 5);
          this.style = Object.assign(this.style ?? {}, more);
          list = list.sort();
          return list;
        }
      }`,
    "a list that the function has just made": `
      function a(list: number[], byName: Record<string, number>) {
        const doubled = list.map((n) => n * 2);
        return [[...list].sort(), list.filter(Boolean).reverse(), Object.keys(byName).sort(), doubled.sort()];
      }
      const b = (...list: number[]) => list.sort();`,
    "later reads to which the order is nothing": `
      function median(text: string) {
        const values = text.split(",").map(Number);
        const ordered = values.sort();
        if (values.filter((value) => value < 0).length > 0) return NaN;
        return values.includes(0) ? 0 : ordered[values.length >> 1];
      }`,
    "a later read on another branch": `
      function ordered(text: string, isBackwards: boolean) {
        const parts = text.split(",");
        if (isBackwards) return parts.reverse();
        return text ? parts.sort() : parts;
      }`,
    "the accumulator of reduce": `
      const joined = (parts: object[]) => parts.reduce((all, part) => Object.assign(all, part), {});`,
    "an object that fills itself, and a function that gets properties": `
      class Query {
        with(more: object) { return Object.assign(this, more); }
      }
      const labelled = (run: () => void) => Object.assign(run, { label: "x" });
      const coded = (error: Error) => Object.assign(error, { code: 1 });`,
    "a Set or a Map that is passed on": `
      function walk(node: { next?: object }, seen: Set<object>): unknown {
        return node.next && walk(node.next, seen.add(node));
      }`,
    "a helper that only gets lists which are made for it": `
      const ordered = (names: string[]) => names.sort();
      const first = (all: string[]) => ordered(all.filter(Boolean))[0];`,
    "the function's own list, reversed once for a loop": `
      function backwards(text: string) {
        const words = text.split(" ");
        for (const word of words.reverse()) console.log(word);
      }`,
    "a date that a loop steps through": `
      function days(end: moment.Moment) {
        const day = moment();
        const all = [];
        while (day.add(1, "day").isBefore(end)) all.push(day.format());
        return all;
      }`,
    "a list that is sorted and then shortened": `
      function allButLast(text: string) {
        const parts = text.split(",");
        parts.sort().pop();
        return parts;
      }`,
    "a sort that is not an array's (js)": `
      export const compare = (options, a, b) => options.sort(a, b);
      export const newest = (query) => query.sort({ date: -1 });`,
    "a change that is declared": `
      /** @mutates list */
      const sortInPlace = (list: number[]) => list.sort();`,
  },
  { prelude },
);
