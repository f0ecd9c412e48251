import { expect, test } from "vitest";
import { moment } from "../../../../packages/check/src/contracts/libraries/moment.js";
import { holdToPackage, namesWithoutSample, samplesOf } from "./support/hold-to-package.js";

const header = `import moment from "moment"; import zoned from "moment-timezone";
moment.updateLocale("sample", {}); moment.locale("en");`;

const data = `{
  day: moment.parseZone("2024-05-15T10:20:30.400+02:00").utcOffset(60),
  later: moment.utc("2025-01-01"),
  span: moment.duration(-90, "minutes"),
}`;

const onDayAndCopy = (call) => [`day.${call}`, `day.clone().${call}`];

const functions = samplesOf({
  default: ["moment(day)", "moment(day).add(1, 'day')"],
  "utc parseZone": "moment.$(day)",
  unix: "moment.$(1)",
  duration: "moment.$({ hours: span.hours() })",
  tz: "zoned.$(day, 'Asia/Tokyo')",
  "min max": ["moment.$(day, later)", "moment.$([day, later])"],
  "isMoment isDuration isDate": "moment.$(day)",
});

const ofMoment = samplesOf({
  "add subtract": onDayAndCopy("$(1, 'day')"),
  "startOf endOf": onDayAndCopy("$('day')"),
  set: onDayAndCopy("$('year', 2000)"),
  "utc local parseZone": onDayAndCopy("$()"),
  "year quarter quarters month date day days weekday isoWeekday dayOfYear": ["day.$()", "day.$(1)"],
  "week weeks isoWeek isoWeeks weekYear isoWeekYear utcOffset": ["day.$()", "day.$(2)"],
  "hour hours minute minutes second seconds millisecond milliseconds": ["day.$()", "day.$(1)"],
  locale: ["day.$()", "day.$('sample')"],
  tz: ["day.$()", "day.$('Asia/Tokyo')"],
  "clone toDate toArray toObject format calendar fromNow toNow unix valueOf daysInMonth": "day.$()",
  "toISOString toJSON toString isValid isLeapYear isDST isLocal isUTC isUtc": "day.$()",
  "from to diff isAfter isBefore isSame isSameOrAfter isSameOrBefore": "day.$(later)",
  isBetween: "day.$(later, later)",
  get: "day.$('year')",
});

const ofDuration = samplesOf({
  "add subtract": ["span.$(1, 'hour')", "span.clone().$(span)"],
  "abs clone humanize isValid toISOString toJSON asSeconds asHours asYears": "span.$()",
  "years months weeks days hours minutes seconds milliseconds": "span.$()",
  locale: ["span.$()", "span.$('sample')"],
  "as get": "span.$('hours')",
});

test("each contract has a sample", () => {
  expect(namesWithoutSample(functions, moment.functions)).toEqual([]);
  expect(namesWithoutSample(ofMoment, moment.methods.Moment)).toEqual([]);
  expect(namesWithoutSample(ofDuration, moment.methods.Duration)).toEqual([]);
});

holdToPackage({ header, data, samples: [...functions, ...ofMoment, ...ofDuration] });
