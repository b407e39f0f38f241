import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  emptyRow,
  resultsOf,
  spread,
  withMoment,
  withSighting,
} from '../../src/scoring/scoreboard/board';
import { recorded } from '../../src/scoring/scoreboard/recorded';
import {
  around,
  between,
  everyFrame,
  glimpses,
  momentsIn,
} from '../../src/scoring/scoreboard/stretches';
import { trialOf, trials } from '../../src/scoring/scoreboard/trials';
import { withFlipAtEnds } from '../../src/scoring/scoreboard/survey';
import { reversalsOf } from '../../src/scoring/scoreboard/verdicts';

const framesOf = (stretches: { start: number; length: number }[]) =>
  stretches.flatMap(({ start, length }) => Array.from({ length }, (_, i) => start + i));

test('stretches hold the frames that they say', () => {
  expect(framesOf(everyFrame(100))).toEqual([...Array(100).keys()]);
  expect(momentsIn(everyFrame())).toBe(20 * 60);
  expect(framesOf(glimpses(2, 5, 11))).toEqual([0, 1, 5, 6, 10]);
  expect(framesOf(between(2, 5, 11))).toEqual([2, 3, 7, 8]);
  expect(framesOf([around(1, 4)])).toEqual([58, 59, 60, 61]);
  expect(around(0, 4)).toEqual({ start: 1198, length: 4 });
});

test('a survey widens a range to its extremes, says when they were, and leaves the mean', () => {
  const blank = emptyRow(trialOf({}), { shadings: 1, passes: 1, reads: 0, bytes: 4 });
  const row = withMoment(blank, 30, { edgeError: 50, flicker: 50, flip: 0.5 });
  const property = fc.property(fc.array(fc.nat(100), { minLength: 1 }), (scores) => {
    const surveyed = scores.reduce(
      (soFar, flicker, frame) => withSighting(soFar, frame, { flicker }),
      row,
    );
    const { mean, low, high, lowAt, highAt } = spread(surveyed, 'flicker');
    const at = (time: number) => (time === 30 ? 50 : scores[Math.round(60 * time)]);
    expect([mean, low, high]).toEqual([50, Math.min(50, ...scores), Math.max(50, ...scores)]);
    expect([at(lowAt), at(highAt)]).toEqual([low, high]);
    expect(surveyed.survey?.moments).toBe(scores.length);
    expect(spread(surveyed, 'flip')).toEqual(spread(row, 'flip'));
  });
  fc.assert(property, { seed: 11 });
});

test('FLIP is also taken on both frames of the least edge error and the most', async () => {
  const trial = trialOf({ scene: 'floor' });
  const blank = emptyRow(trial, { shadings: 1, passes: 1, reads: 0, bytes: 4 });
  const surveyed = [40, 10, 40, 40, 90, 40, 40].reduce(
    (row, edgeError, frame) => withSighting(row, frame, { edgeError }),
    blank,
  );
  const flips = [0, 0.2, 0.3, 0, 0.6, 0.7, 1];
  const scorer = {
    score: ({ cases }: { cases: { time: number }[] }) =>
      Promise.resolve([{ edgeError: 0, flicker: 0, flip: flips[Math.round(60 * cases[0].time)] }]),
  };
  const { survey } = await withFlipAtEnds(scorer as never, recorded[0], surveyed, { trial });
  expect(survey).toEqual({
    ...surveyed.survey,
    flip: [
      [0.2, 1],
      [0.7, 5],
    ],
  });
});

test('a verdict is reversed only where both were scored, and the loser is lower', () => {
  const verdicts = [{ score: 'flip', better: 'a', worse: 'b' }] as const;
  const told = (a?: number, b?: number) =>
    reversalsOf(verdicts, (id) => ({ flip: id === 'a' ? a : b }));
  expect([told(1, 2), told(2, 2), told(3)]).toEqual([[], [], []]);
  expect(told(3, 2)).toEqual(['flip: a has 3, and b only 2.']);
});

test.each(trials)('every row of $id has the whole of its survey', (trial) => {
  const counts = resultsOf(recorded, trial).map(({ row }) => row.survey?.moments ?? 0);
  expect([...new Set(counts)]).toEqual([momentsIn(trial.survey)]);
});
