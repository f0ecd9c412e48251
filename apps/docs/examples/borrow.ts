import { borrow } from "@constguard/readonly";

interface Frame {
  readonly time: number;
}

// One object, filled again for each tick.
const frame = { time: 0 };

// The listener keeps what it was only meant to look at.
const history: Frame[] = [];
function onFrame(current: Frame): void {
  console.log("frame at", current.time);
  history.push(current); // Try { ...current }.
}

for (const time of [16, 32]) {
  frame.time = time;
  borrow(frame, onFrame);
}

// Without borrow(), this would print 32 and not 16.
console.log("first frame at", history[0]?.time);

// Output:
// frame at 16
// frame at 32
// Error on line 23: ReadonlyError: Cannot use Object: its borrow() has ended. Keep a copy() instead.
