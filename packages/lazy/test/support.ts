/** What `action` throws. Fails if it throws nothing. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Expected an error.");
}

/** An async job whose calls the test settles, in any order. */
export function manualJob() {
  const calls = [];
  const start = () => new Promise((resolve, reject) => calls.push({ resolve, reject }));
  return { calls, start };
}

export const falsyValues = [undefined, null, 0, NaN, "", false];
