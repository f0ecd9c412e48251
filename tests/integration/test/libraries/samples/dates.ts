import { DateTime, Duration, Interval } from "luxon";
import moment from "moment";
import type { Samples } from "../support/sample.js";

const ISO = "2024-03-05T10:20:30.000Z";
const later = () => moment.utc("2025-01-01");
const inParis = () => DateTime.fromISO(ISO, { zone: "Europe/Paris", locale: "fr" });

export const dates: Samples = {
  moment: {
    make: () => moment(ISO),
    reads: [
      (m) => [m.format(), m.format("LLLL"), m.format("dddd Do MMM [w]w Q"), String(m), +m],
      (m) => [m.isValid(), m.toISOString(), JSON.stringify(m), m.unix(), m.toDate(), m.inspect()],
      (m) => [m.year(), m.week(), m.isoWeek(), m.weekYear(), m.dayOfYear(), m.daysInMonth()],
      (m) => [m.from(later()), m.to(later()), m.calendar(later()), later().from(m)],
      (m) => [m.diff(later(), "months"), later().diff(m, "days"), m.isSame(m, "day")],
      (m) => [m.isBefore(later()), later().isAfter(m), m.isBetween(0, later()), m.isDST()],
      (m) => [m.clone().add(1, "month").startOf("week").format(), moment(m).utc().format()],
      (m) => [m.toArray(), m.toObject(), m.utcOffset(), m.locale(), m.parsingFlags().iso],
      (m) => [moment.isMoment(m), moment.min(m, later()).format(), m.localeData().months()],
      (m) => [m.eraName(), m.weeksInYear(), m.isLeapYear(), m.creationData().input],
    ],
    writes: [
      (m) => m.add(1, "day"),
      (m) => m.subtract(1, "hour"),
      (m) => m.startOf("year"),
      (m) => m.year(2000),
      (m) => m.set({ month: 1 }),
      (m) => m.utcOffset(90),
    ],
    state: (m) => m.format(),
  },
  "a moment's duration": {
    make: () => moment.duration({ hours: 30 }),
    reads: [
      (d) => [d.humanize(), d.asDays(), d.hours(), d.toISOString(), JSON.stringify(d)],
      (d) => [d.clone().add(1, "day").asHours(), later().add(d).format()],
    ],
    writes: [(d) => d.add(1, "hour")],
    state: (d) => d.asHours(),
  },
  "Luxon's DateTime": {
    make: inParis,
    reads: [
      (d) => [d.weekNumber, d.weekYear, d.weekday, d.localWeekNumber, d.ordinal, d.isWeekend],
      (d) => [d.monthLong, d.weekdayShort, d.offsetNameLong, d.zoneName, d.isInDST],
      (d) => [d.toISO(), d.toISOWeekDate(), d.toFormat("DDDD tt"), d.toLocaleString(), d.toHTTP()],
      (d) => [d.toObject(), d.toJSDate(), JSON.stringify(d), +d, d.resolvedLocaleOptions()],
      (d) => [d.plus({ days: 1 }), d.startOf("week"), d.set({ weekday: 1 }), d.toUTC()].map(String),
      (d) => [d.setLocale("de").monthLong, d.setZone("Asia/Tokyo").hour, d.endOf("month").day],
      (d) => [d.equals(inParis()), inParis().equals(d), d.hasSame(inParis(), "day")],
      (d) => [d.diff(DateTime.fromMillis(0), ["years", "days"]).toObject(), DateTime.isDateTime(d)],
      (d) => d.toRelative({ base: inParis().plus({ days: 3 }) }),
    ],
    writes: [(d) => (d.ts = 0), (d) => (d.c.year = 1)],
    state: (d) => [d.toISO(), d.toMillis()],
  },
  "Luxon's Duration and Interval": {
    make: () => [Duration.fromObject({ hours: 30 }), Interval.after(inParis(), { days: 9 })],
    reads: [
      ([d]) => [d.toHuman(), d.toISO(), d.as("days"), d.toFormat("hh:mm"), d.rescale().toObject()],
      ([d]) => [inParis().plus(d).day, d.plus(d).hours, d.equals(d.negate().negate())],
      ([, i]) => [i.length("days"), i.contains(inParis()), i.toISO(), i.toLocaleString()],
      ([d, i]) => [i.splitBy(d).length, i.count("weeks"), i.start.weekNumber],
    ],
  },
};
