import { readonly } from "@constguard/readonly";

class Latencies {
  samples: number[] = [];

  record(ms: number): void {
    this.samples.push(ms);
  }

  @readonly latest(): number | undefined {
    return this.samples.at(-1);
  }

  @readonly median(): number | undefined {
    // sort() works in place, and would spoil latest().
    const sorted = this.samples.sort((a, b) => a - b);
    return sorted[Math.floor(sorted.length / 2)];
  }
}

const latencies = new Latencies();
for (const ms of [120, 340, 95]) latencies.record(ms);
console.log("latest:", latencies.latest());
console.log("median:", latencies.median());

// Output:
// latest: 95
// Error on line 16: ReadonlyError: Cannot call sort() on Latencies.samples: it is read-only. @readonly on Latencies.median made it so. Change a copy(), or mark the field @mutable.
