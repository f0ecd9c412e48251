import { trailAt } from "../../model/finding.js";
import { ANY } from "../../model/keys.js";
import { OUTSIDE } from "../../model/things.js";
import {
  argumentsOf,
  inDoubt,
  isView,
  mapRefs,
  union,
  valueOf,
  type Value,
} from "../../model/values.js";
import { callBack } from "./closures.js";
import type { Frame, Property } from "./frame.js";
import { hasMutableKey, mayBeMutable, memberFor } from "./properties.js";
import { freed, isOfNoInterest } from "./refine.js";
import { callAny } from "./source-calls.js";

/** Assigns a property, or deletes it. */
export function writeProperty(frame: Frame, property: Property, value: Value): void {
  const { site, receiver, key } = property;
  const { context, log } = frame;
  const trail = trailAt(site);
  if (isOfNoInterest(frame, receiver) && !context.decorators.areImported) return;
  if (key === undefined) {
    log.write(hasMutableKey(frame, property) ? inDoubt(receiver) : receiver, trail, { key: ANY });
    return frame.storeAnywhere(receiver, value);
  }
  const member = memberFor(frame, property, key);
  const freedom = context.marks.freedomOfKey(property.type(), key, member.declarations);
  if (freedom) {
    freed(frame, receiver, freedom, site);
    return frame.escape(value);
  }
  for (const field of member.fields) {
    const guard = context.fields.onAssignment(field, site);
    if (guard) log.find("write", guard, trail);
  }
  // Only a view refuses a setter as such. Otherwise it depends on what the setter does.
  const onlySetters = member.setters.length > 0 && !member.isData;
  const targets = mapRefs(mayBeMutable(frame, key, member) ? inDoubt(receiver) : receiver, (ref) =>
    !onlySetters || isView(ref) || ref.guard?.kind === "watched" ? ref : inDoubt([ref])[0]!,
  );
  log.write(targets, trail, { key });
  if (member.setters.length > 0) {
    callAny(frame, member.setters, { site, receiver, args: argumentsOf(value) });
  }
  // A handler such as `onclick` is called by the platform.
  if (member.platformOwners.length > 0) callBack(frame, site, value);
  const hasOtherSetter = (): boolean =>
    member.isStructural && context.survey.accessorsNamed(key).some(frame.ts.isSetAccessor);
  if (frame.followsDoubts && (member.isUnseen || hasOtherSetter())) {
    frame.reachUnknown(union(receiver, value), trail);
  }
  if (!onlySetters) frame.store(receiver.length > 0 ? receiver : valueOf(OUTSIDE), key, value);
}
