/** Replaces the global timer functions, and returns the live set of timers that have yet to end. */
export function trackTimers(): ReadonlySet<unknown> {
  const { setTimeout, setInterval, clearTimeout } = self as Window;
  const pending = new Set<number>();
  const started = (id: number): number => (pending.add(id), id);
  const clear = (id: number): void => {
    pending.delete(id);
    clearTimeout(id);
  };
  Object.assign(self, {
    setTimeout(action: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): number {
      const id: number = setTimeout(() => (pending.delete(id), action(...args)), delay);
      return started(id);
    },
    setInterval: (...args: Parameters<Window["setInterval"]>) => started(setInterval(...args)),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return pending;
}
