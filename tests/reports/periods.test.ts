import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intervals, periodInput, periodOf, presets, stepsBefore, stepsOf } from '@/lib/engine/reports/periods';
import { addDays } from '@/lib/platform/time/days';

const period = (input, today = '2028-03-15') => periodOf(periodInput.parse(input), today);
const inBrief = ({ from, to }) => `${from} ${to}`;

test.for([
  [{ period: 'today' }, '2028-03-15 2028-03-15', '2028-03-14 2028-03-14'],
  [{ period: 'yesterday' }, '2028-03-14 2028-03-14', '2028-03-13 2028-03-13'],
  [{ period: '7-days' }, '2028-03-09 2028-03-15', '2028-03-02 2028-03-08'],
  [{}, '2028-02-15 2028-03-15', '2028-01-16 2028-02-14'],
  [{ period: 'this-month' }, '2028-03-01 2028-03-15', '2028-02-01 2028-02-15'],
  [{ period: 'last-month' }, '2028-02-01 2028-02-29', '2028-01-01 2028-01-31'],
  [{ period: 'this-year' }, '2028-01-01 2028-03-15', '2027-01-01 2027-03-15'],
  [{ period: 'last-year' }, '2027-01-01 2027-12-31', '2026-01-01 2026-12-31'],
  [{ from: '2027-04-01', to: '2027-06-30' }, '2027-04-01 2027-06-30', '2027-01-01 2027-03-31'],
  [{ from: '2028-03-11' }, '2028-03-11 2028-03-15', '2028-03-06 2028-03-10'],
])('%j is compared with the period before it', ([input, days, before]) => {
  expect([inBrief(period(input)), inBrief(period(input).before)]).toEqual([days, before]);
});

test('weeks start on Monday, and the first and last are cut to the period', () => {
  expect(stepsOf(period({ from: '2028-03-01', interval: 'week' })).map(inBrief)).toEqual([
    '2028-03-01 2028-03-05',
    '2028-03-06 2028-03-12',
    '2028-03-13 2028-03-15',
  ]);
});

test('steps cover each day of a period once, and each day of the period before', () => {
  const day = fc.integer({ min: 0, max: 1500 }).map((days) => addDays('2026-01-01', days));
  const expectToCover = (steps, { from, to }) => {
    expect([...steps.map((step) => step.from), addDays(to, 1)]).toEqual([
      from,
      ...steps.map((step) => addDays(step.to, 1)),
    ]);
    expect(steps.filter((step) => step.to < step.from)).toEqual([]);
  };
  const given = fc.oneof(fc.record({ period: fc.constantFrom(...presets) }), fc.nat(400));
  fc.assert(
    fc.property(day, given, fc.constantFrom(...intervals), (today, choice, interval) => {
      const days = typeof choice === 'number' ? { from: addDays(today, -choice) } : choice;
      const chosen = period({ ...days, interval }, today);
      expectToCover(stepsOf(chosen), chosen);
      expectToCover(stepsBefore(chosen), chosen.before);
      expect(chosen.before.to < chosen.from).toBe(true);
    }),
    { seed: 12, numRuns: 300 },
  );
});
