// Nothing announces that the constructor of an undecorated subclass has ended. But it has once the
// code now running gives way to the event loop, and also once the call stack no longer shows it.

let currentTurn: { isOver: boolean } | undefined;

/** Whether the call stack shows the constructor of each class under its name. */
const isVisible = new WeakMap<object, boolean>();

function isOnStack(name: string): boolean {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  if (limit !== undefined) Reflect.set(Error, "stackTraceLimit", Infinity);
  const error = new Error();
  if (limit !== undefined) Reflect.set(Error, "stackTraceLimit", limit);
  // V8 and Bun write "at new Name (…)". Firefox and Safari write "Name@…".
  const frames = String(error.stack).matchAll(/^\s*at new (\S+)|^([^\s@]+)@/gm);
  return [...frames].some(([, v8, other]) => (v8 ?? other) === name);
}

/** Call from within the constructor. The result tells whether that may still be running. */
export function followConstructor(type: { name: string }): () => boolean {
  const name = type.name || "<anonymous>";
  if (!isVisible.has(type)) isVisible.set(type, isOnStack(name));
  currentTurn ??= startTurn();
  const turn = currentTurn;
  return () => !turn.isOver && (!isVisible.get(type) || isOnStack(name));
}

function startTurn(): { isOver: boolean } {
  const turn = { isOver: false };
  void Promise.resolve().then(() => {
    turn.isOver = true;
    currentTurn = undefined;
  });
  return turn;
}
