import { asReadonly, mutable, readonly } from "@constguard/readonly";
import { loose, show } from "./report.js";

class Profile {
  @readonly static accessor roles = ["admin"];
  @readonly accessor tags = ["new"];
  @readonly accessor id: number;
  @mutable accessor seen: string[] = [];
  accessor plain = [1];
  constructor() {
    this.id = 7;
  }
}

export async function run(): Promise<void> {
  const profile = new Profile();
  const view = loose(asReadonly(profile));
  await show("read", () => [profile.tags, view.tags, view.id, view.plain, Profile.roles]);
  await show("set", () => (profile.tags = []));
  await show("set again", () => (profile.id = 8));
  await show("contents", () => profile.tags.pop());
  await show("static", () => (Profile.roles = []));
  await show("mutable", () => ((view.seen = ["a"]), view.seen.push("b"), profile.seen));
  await show("plain set", () => (view.plain = []));
  await show("plain contents", () => view.plain.pop());
}
