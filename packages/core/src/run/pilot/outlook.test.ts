import { expect, test } from 'vitest';
import { Outlook } from './outlook.ts';

/** Of a run that has lasted up to the time 1, in a domain that could hold 1,000 molecules. */
function outlookOf(molecules: (time: number) => number, lost = (_: number) => 0): Outlook {
  const samples = Array.from({ length: 256 }, (_, round) => {
    const time = (round + 1) / 256;
    return { time, content: molecules(time), molecules: molecules(time), lost: [lost(time)] };
  });
  return new Outlook(samples, 4000, { empty: 0, full: 1000 });
}

test('a chamber fills to the share that its inlet has of both conductances', () => {
  const [inlet, pump] = [0.01, 0.04];
  const [rate, limit] = [inlet + pump, (1000 * inlet) / (inlet + pump)];
  const held = (time: number) => limit * (1 - Math.exp(-rate * time));
  const outlook = outlookOf(held, (time) => pump * (limit * time - held(time) / rate));
  expect(outlook.isSettled).toBe(false);
  // The outflow is that of the latter half, which lags the last quarter's gas by a seventh.
  for (const time of [10, Infinity]) {
    expect(Math.abs(outlook.contentAt(time) / held(time) - 1)).toBeLessThan(1 / 7);
  }
});

test('gas that diffuses in goes on as the root of time, and never past full', () => {
  const outlook = outlookOf((time) => 10 * Math.sqrt(time));
  expect(outlook.contentAt(16) / 40).toBeGreaterThan(0.9);
  expect(outlook.contentAt(16) / 40).toBeLessThan(1.5);
  expect(outlook.contentAt(Infinity)).toBeCloseTo(1000, 6);
});

test('a level count is settled only once the gas has been replaced', () => {
  const level = (outflow: number) =>
    outlookOf(
      () => 100,
      (time) => outflow * time,
    );
  expect([level(10).isSettled, level(1000).isSettled]).toEqual([false, true]);
  expect(level(10).contentAt(Infinity)).toBe(100);
});
