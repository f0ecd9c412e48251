import { trailAt } from "../../model/finding.js";
import { claimed } from "./claims.js";
import type { Application, Place } from "./places.js";

/**
 * Logs the write that a contract makes to a place.
 *
 * @param isReturned The call gives back the object that it has changed.
 */
export function writeAt(
  call: Application,
  place: Place,
  key: string | undefined,
  isReturned: boolean,
): void {
  const { frame, site } = call;
  const { value, node } = place;
  // The compiler itself reports a method that the receiver's type does not have.
  const targets = node && node !== call.object ? claimed(frame, value, node) : value;
  const inPlace = isReturned && node ? { operand: node } : undefined;
  frame.log.write(targets, trailAt(site), { key, inPlace });
}
