import { BehaviorSubject, combineLatest, from, isObservable, map, of, range } from "rxjs";
import { ReplaySubject, Subject, switchMap, take } from "rxjs";
import { sent, type Samples } from "../support/sample.js";

export const rxjs: Samples = {
  BehaviorSubject: {
    make: () => new BehaviorSubject({ count: 1 }),
    reads: [
      (s) => [s.value, s.getValue(), s.observed, s.closed, isObservable(s)],
      (s) => [sent(s), sent(s.asObservable()), sent(from(s)), s.observed],
      (s) => sent(s.pipe(map(({ count }) => count + 1))),
      (s) => [sent(combineLatest([s, s])), sent(of(1).pipe(switchMap(() => s)))],
      (s) => [s.pipe(take(1)).subscribe({ next() {} }).closed, s.observed],
      (s) => void s.subscribe(new Subject()),
    ],
    writes: [
      (s) => s.next({ count: 2 }),
      (s) => s.complete(),
      (s) => s.value.count++,
      (s) => sent(s)[0].count++,
      (s) => sent(s.pipe(take(1)))[0].count++,
      (s) => s.pipe(take(1)).next({ count: 3 }),
    ],
    state: (s) => [s.value, s.isStopped],
    mayKeepWrites: true,
  },
  ReplaySubject: {
    make() {
      const subject = new ReplaySubject(2);
      subject.next(1);
      return subject;
    },
    reads: [sent],
    writes: [(s) => s.next(2)],
    state: sent,
    mayKeepWrites: true,
  },
  "a ReplaySubject with a time window": {
    make() {
      // The first value expires just after the second is sent.
      let time = 0;
      const subject = new ReplaySubject(5, 10, { now: () => time });
      subject.next(1);
      time = 8;
      subject.next(2);
      time = 12;
      return subject;
    },
    reads: [sent, (s) => sent(s.pipe(take(1)))],
    writes: [(s) => s.next(3), (s) => s.complete()],
    state: (s) => [sent(s), s.isStopped],
    mayKeepWrites: true,
  },
  "an endless Observable": {
    make: () => range(0, Infinity),
    reads: [(o) => sent(o.pipe(take(3)))],
  },
};
