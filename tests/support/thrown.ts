/** What `action` throws. Fails if it throws nothing. */
export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Expected an error.");
}
