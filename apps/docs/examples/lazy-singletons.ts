import { lazy } from "@constguard/lazy";

// This may name `config`, which comes later: nothing runs yet.
const database = lazy(() => connect(config.value.host));
const config = lazy(() => ({ host: "primary" }));

let attempts = 0;
async function connect(host: string): Promise<{ host: string }> {
  console.log(`attempt ${++attempts}`);
  await new Promise((resolve) => setTimeout(resolve, 50));
  if (attempts === 1) throw new Error("timed out");
  return { host };
}

console.log("started:", database.initialized);

// A failure is forgotten, so the next reader tries again.
await database.value.catch((error) => console.log(error.message));

// Readers who come at the same time share one attempt.
const [a, b] = await Promise.all([database.value, database.value]);
console.log(a, a === b);

// Output:
// started: false
// attempt 1
// timed out
// attempt 2
// { host: 'primary' } true
