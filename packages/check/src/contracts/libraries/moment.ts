import type { Contract, Library } from "../contract.js";

const changes: Contract = { writes: "this", result: "this" };

/** With a value it sets that value, and without one it reads it. */
const accessor: Contract = { ...changes, withoutArguments: {} };

export const moment: Library = {
  modules: /^moment(?:-timezone)?$/,
  packages: /^moment(?:-timezone)?$/,
  functions: {
    "default utc unix parseZone duration tz": { result: "new" },
    "min max": { result: "0+.<flat>" },
    "isMoment isDuration isDate": {},
  },
  methods: {
    Moment: {
      "add subtract startOf endOf set utc local parseZone": changes,
      "year quarter quarters month date day days weekday isoWeekday dayOfYear": accessor,
      "week weeks isoWeek isoWeeks weekYear isoWeekYear": accessor,
      "hour hours minute minutes second seconds millisecond milliseconds": accessor,
      "utcOffset locale tz": accessor,
      "clone toDate toArray toObject": { result: "new" },
      "format calendar from fromNow to toNow diff get unix valueOf daysInMonth": {},
      "toISOString toJSON toString isValid isLeapYear isDST isLocal isUTC isUtc": {},
      "isAfter isBefore isBetween isSame isSameOrAfter isSameOrBefore": {},
    },
    Duration: {
      "add subtract abs": changes,
      locale: accessor,
      clone: { result: "new" },
      "as* get humanize isValid toISOString toJSON": {},
      "years months weeks days hours minutes seconds milliseconds": {},
    },
  },
};
