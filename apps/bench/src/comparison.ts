import { replyOf, start } from "./processes.js";
import { figure, printTable, ratio } from "./table.js";

const sample = <Name extends string>(name: string, count = 0): Promise<Record<Name, number>> =>
  replyOf(start("comparison-sample.js", [name, `${count}`]));

async function besidePeers(): Promise<void> {
  const rows: string[][] = [];
  for (const count of [1000, 100_000]) {
    const { constguard, floor, clone, redux } = await sample<
      "constguard" | "floor" | "clone" | "redux"
    >("peers", count);
    rows.push([
      count.toLocaleString("en"),
      figure(constguard),
      figure(floor),
      figure(clone),
      ratio(constguard, clone),
      figure(redux),
      ratio(constguard, redux),
    ]);
  }
  const head = ["Rows", "@nonmutating", "floor", "Clone and compare", "Ratio", "Redux", "Ratio"];
  printTable("One checked call, in ns for each row of four fields", head, rows);
}

async function growth(): Promise<void> {
  const sizes = [
    ["rows", 10_000],
    ["rows", 100_000],
    ["rows", 1_000_000],
    ["chain", 20_000],
    ["chain", 200_000],
  ] as const;
  const rows: string[][] = [];
  for (const [shape, count] of sizes) {
    const { time, bytes } = await sample<"time" | "bytes">(shape, count);
    const size = count.toLocaleString("en");
    rows.push([
      shape === "rows" ? `${size} rows` : `A chain of ${size}`,
      figure(time),
      figure(bytes),
    ]);
  }
  printTable("A comparison, for each object", ["Data", "ns", "Bytes"], rows);
}

const CALLS = {
  plain: "@nonmutating, on two fields",
  compared: "@nonmutating, on two fields and a #private one",
  nested: "The same, inside another",
  watched: "Watched call, on two fields and a #private one",
};

async function twoFields(): Promise<void> {
  const times = await sample<string>("two fields");
  const rows = Object.entries(CALLS).map(([name, label]) => [
    label,
    figure(times[name]!),
    ratio(times[name]!, times.watched!),
  ]);
  printTable("One call on a small object", ["Call", "ns", "Ratio"], rows);
}

/** Prints what `@nonmutating` and `assertUnchanged` cost. */
export async function comparison(): Promise<void> {
  await besidePeers();
  await growth();
  await twoFields();
}
