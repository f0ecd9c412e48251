export { thrownBy } from "../../../tests/support/thrown.js";

/** An async job whose calls the test settles, in any order. */
export function manualJob() {
  const calls = [];
  const start = () => new Promise((resolve, reject) => calls.push({ resolve, reject }));
  return { calls, start };
}

export const falsyValues = [undefined, null, 0, NaN, "", false];
