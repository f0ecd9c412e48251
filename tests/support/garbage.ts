/** Whether a real garbage collection frees the object. */
export async function isCollected(reference: WeakRef<object>): Promise<boolean> {
  for (let round = 0; round < 10; round++) {
    // A WeakRef holds its target until the current job ends.
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc!();
    if (!reference.deref()) return true;
  }
  return false;
}
