import { links, settings } from "@constguard/core";
import type { BuiltIn, View } from "../model/view.js";
import { fresh } from "./reader.js";
import { passOnNewProperties, twinOf } from "./twins.js";

const { getTime, setTime } = Date.prototype;

const sameTime = (source: object): Date => new Date(getTime.call(source));

/** The twins that were handed out open during this turn of the event loop. */
const openTwins = new Set<View>();

function settleOpenTwins(): void {
  const views = [...openTwins];
  openTwins.clear();
  if (settings.mode !== "throw") views.forEach(passOnNewProperties);
}

function refresh(view: View): void {
  setTime.call(view.proxy, getTime.call(view.source));
  passOnNewProperties(view);
}

function reached(view: View): object {
  const twin = view.proxy;
  if (!links.has(twin)) return twin;
  refresh(view);
  const mustBeOpen = settings.mode !== "throw";
  if (!mustBeOpen) return Object.preventExtensions(twin);
  if (!Object.isExtensible(twin)) return view.renew();
  if (openTwins.size === 0) void Promise.resolve().then(settleOpenTwins);
  openTwins.add(view);
  return twin;
}

export const date: BuiltIn = {
  readers: {
    "get(UTC)?(Date|Day|FullYear|Hours|Milliseconds|Minutes|Month|Seconds)|get(Time|TimezoneOffset|Year)|to(Locale)?(Date|Time)?String|to(ISO|UTC|GMT)String|toJSON|toTemporalInstant|valueOf|Symbol.toPrimitive":
      fresh,
  },
  twin: (view) => twinOf(view, sameTime),
  touched: refresh,
  reached,
  contents: {
    read: (source) => [getTime.call(source)],
    write: (source, [time]) => setTime.call(source, time as number),
  },
};
