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
  // The setter of a Date gives back its time, which code takes for a new date just as readily.
  const isDateSetter = node === call.object && place.type()?.isPlatform(/^Date$/);
  const inPlace = node && (isReturned || isDateSetter) ? { operand: node } : undefined;
  frame.log.write(targets, trailAt(site), { key, inPlace });
}
