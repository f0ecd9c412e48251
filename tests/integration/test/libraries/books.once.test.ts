// A library that has noted a write must go on agreeing with the object about it.
import { assertUnchanged } from "@constguard/readonly";
import { computed, reactive, ref, toRef } from "@vue/reactivity";
import mongoose from "mongoose";
import { BehaviorSubject } from "rxjs";
import { expect, test } from "vitest";

const schema = new mongoose.Schema(
  { title: String, tags: [String], scores: { type: Map, of: Number } },
  { autoCreate: false, autoIndex: false, bufferCommands: false },
);
const Note = mongoose.model("Note", schema);

test.each<[string, (note: any) => unknown, (note: any) => unknown, string]>([
  ["a document", (it) => it, (it) => (it.title = "b"), "title"],
  ["its array", (it) => it.tags, (it) => it.tags.push("b"), "tags"],
  ["its Map", (it) => it.scores, (it) => it.scores.set("b", 2), "scores"],
])("a change to %s of Mongoose stays, with those beside it", (_name, partOf, write, path) => {
  const note = Note.hydrate({ _id: "b".repeat(24), title: "a", tags: ["a"], scores: { a: 1 } });
  const holder = { part: partOf(note), edits: 0 };
  expect(() => assertUnchanged(holder, (it) => [it.edits++, write(note)])).toThrow(
    /The changes stay: Object\.part.* whose library tracks its changes/,
  );
  expect([holder.edits, note.isModified(path)]).toEqual([1, true]);
  expect(JSON.stringify(note.get(path))).toContain("b");
});

test("a Subject keeps the value that its subscribers have heard", () => {
  const subject = new BehaviorSubject(1);
  let heard;
  subject.subscribe((value) => (heard = value));
  expect(() => assertUnchanged({ subject }, () => subject.next(2))).toThrow("The change stays");
  expect([subject.value, heard]).toEqual([2, 2]);
});

test.each<[string, () => any, (it: any) => any]>([
  ["a reactive object", () => reactive({ value: 1 }), (it) => it],
  ["the inside of a ref", () => ref({ value: 1 }), (it) => it.value],
  ["a toRef", () => toRef(reactive({ count: 1 }), "count"), (it) => it],
  ["a ref", () => ref(1), (it) => it],
])("what Vue has computed from %s is still true after a change", (_name, make, boxIn) => {
  const state = make();
  const double = computed(() => boxIn(state).value * 2);
  expect(() => assertUnchanged({ state }, () => [boxIn(state).value++, double.value])).toThrow(
    "changed Object.state",
  );
  expect(double.value).toBe(boxIn(state).value * 2);
});
