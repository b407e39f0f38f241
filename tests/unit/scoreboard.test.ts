import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OPENING_CHOICE, QUALITIES, written } from '../../src/diagrams/compare/measures';
import { notes } from '../../src/diagrams/compare/notes';
import { rankingTable } from '../../src/diagrams/compare/ranking-table';
import { resolve } from '../../src/render/resolve';
import { validateOrThrow } from '../../src/render/validate';
import { emptyRow, resultsOf, spread, withMoment } from '../../src/scoring/scoreboard/board';
import type { Entrant, Result } from '../../src/scoring/scoreboard/board';
import { publish, toCsv } from '../../src/scoring/scoreboard/published';
import { beats, rank } from '../../src/scoring/scoreboard/ranking';
import { recorded } from '../../src/scoring/scoreboard/recorded';
import { select } from '../../src/scoring/scoreboard/selection';
import { isLimitedBySubmitting } from '../../src/scoring/scoreboard/time-frame';
import { trialOf, trials, type Trial } from '../../src/scoring/scoreboard/trials';
import { verdictsIn } from '../../src/scoring/scoreboard/verdicts';
import { toHtml } from '../../src/ui/markup';

const DISC = trialOf({ scene: 'disc' });
const COST = { shadings: 1, passes: 2, reads: 9, bytes: 8 };

function resultWith(scores: number[], id = 'none'): Result {
  const row = scores.reduce(
    (soFar, score, time) => withMoment(soFar, time, { edgeError: score, flicker: 2, flip: 0.5 }),
    emptyRow(DISC, COST),
  );
  const entrant: Entrant = {
    ...{ id, label: id, how: 'Plain, "as is"', renderer: 'GPU 9' },
    ...{ settings: {}, refusals: {}, rows: [row] },
  };
  return { entrant, row };
}

function recordedResult(trial: Trial, id: string) {
  return resultsOf(recorded, trial).find(({ entrant }) => entrant.id === id)!;
}

describe('ranking', () => {
  const tens = resultWith(Array(8).fill(10));
  const beatsTens = (scores: number[]) => beats(resultWith(scores).row, tens.row, 'edgeError');

  test('one bad moment in eight is forgiven, two are not, and a hair’s lead is none', () => {
    expect(beatsTens([9, 9, 9, 9, 9, 9, 9, 12])).toBe(true);
    expect(beatsTens([1, 1, 1, 1, 1, 1, 11, 11])).toBe(false);
    expect(beatsTens(Array(8).fill(9.9))).toBe(false);
  });

  test('moments are paired, so ranges may overlap', () => {
    const rising = [1, 2, 3, 4, 5, 6, 7, 8];
    const [low, high] = [rising, rising.map((score) => 1.1 * score)].map((row) => resultWith(row));
    expect(rank([high, low], 'edgeError')).toEqual([[low], [high]]);
  });

  test('a higher place is better at seven or more of eight moments than every lower one', () => {
    const noise = fc.array(fc.nat(12), { minLength: 8, maxLength: 8 });
    const row = fc.tuple(fc.nat(60), noise).map(([base, all]) => all.map((each) => base + each));
    const property = fc.property(fc.array(row, { maxLength: 8 }), (rows) => {
      const results = rows.map((scores) => resultWith(scores));
      const places = rank(results, 'edgeError');
      expect(new Set(places.flat()).size).toBe(results.length);
      places.forEach((place, i) => {
        for (const { row: above } of place) {
          for (const { row: below } of places.slice(i + 1).flat()) {
            const won = above.edgeError.filter((score, at) => score < below.edgeError[at]);
            expect(won.length).toBeGreaterThanOrEqual(7);
          }
        }
      });
    });
    fc.assert(property, { seed: 11 });
  });
});

test('moments recorded in any order give the same row', () => {
  const inOrder = (times: number[]) =>
    times.reduce(
      (row, time) => withMoment(row, time, { edgeError: time, flicker: 2 * time, flip: time / 10 }),
      emptyRow(DISC, COST),
    );
  expect(inOrder([5, 1, 3])).toEqual(inOrder([1, 3, 5]));
  const ends = { low: 2, lowAt: 1, high: 12, highAt: 6 };
  expect(spread(inOrder([6, 1, 2]), 'flicker')).toEqual({ mean: 6, ...ends });
});

test('the CSV quotes what needs it, and has no time until there is one', () => {
  const board = [resultWith([4, 8]).entrant];
  const scores = 'disc,none,640x360,,false,"Plain, ""as is""",2,6,4,8,2,2,2,0.5,0.5,0.5,,,1,2,9,8';
  const [header, line] = toCsv(board, () => undefined).split('\r\n');
  expect(line).toBe(`${scores},GPU 9,,,,`);
  expect(header.split(',')).toHaveLength(line.split(',').length - 1);
  const timing = { milliseconds: 0.2, limitedBySubmitting: true, renderer: 'Own' };
  expect(toCsv(board, () => ({ ...timing, clock: 'fenced wall clock' }))).toContain(
    ',GPU 9,0.2,true,fenced wall clock,Own\r\n',
  );
});

test('a time is flagged where submitting takes as long as drawing', () => {
  expect(isLimitedBySubmitting({ took: 1, submitting: 0.9 }, 'GPU timer queries')).toBe(true);
  expect(isLimitedBySubmitting({ took: 1, submitting: 0.5 }, 'GPU timer queries')).toBe(false);
  expect(isLimitedBySubmitting({ took: 1, submitting: 0.5 }, 'fenced wall clock')).toBe(true);
  expect(isLimitedBySubmitting({ took: 1, submitting: 0.2 }, 'fenced wall clock')).toBe(false);

  const timing = { milliseconds: 0.2, clock: 'fenced wall clock', renderer: 'Own' } as const;
  const shown = (limitedBySubmitting: boolean) => {
    const lines = [{ ...resultWith([4]), timing: { ...timing, limitedBySubmitting } }];
    return toHtml([rankingTable(lines, OPENING_CHOICE), notes([], lines, OPENING_CHOICE)]);
  };
  expect(shown(true)).toMatch(/at most\*.*Sending the frame’s commands/);
  expect(shown(false)).not.toContain('*');
});

test('a technique that has no rows yet is listed all the same', () => {
  const { entrant } = resultWith([], 'Newcomer');
  const html = toHtml(notes([{ ...entrant, rows: [] }], [], OPENING_CHOICE));
  expect(html).toMatch(/Newcomer: .*Not measured yet/);
});

test('names pick out techniques, scenes and trials, and an unknown one is named', () => {
  const picked = select(['TAA ', 'disc', 'courtyard-walk-160x90']);
  expect(picked.entrants.map(({ id }) => id)).toEqual(['taa']);
  expect(picked.trials.map(({ id }) => id)).toEqual(['courtyard-walk-160x90', 'disc-640x360']);
  expect(select(['reference'])).toMatchObject({ entrants: [], absent: ['reference'] });
  expect(() => select(['tab'])).toThrow(/“tab” is not on the scoreboard.* taa,/);
});

describe('the recorded figures', () => {
  test('each published row has settings that score() takes, and moments all over the loop', () => {
    const rows = publish(recorded);
    expect(rows.length).toBeGreaterThan(100);
    for (const { settings, moments, edgeError, flicker, flip } of rows) {
      expect(resolve(validateOrThrow(settings)).panes[0].refusals).toEqual([]);
      expect(new Set(moments.map((time) => Math.floor(time / 2.5))).size).toBe(8);
      for (const { low, mean, high } of [edgeError, flicker, flip]) {
        expect([0, low, mean, high, 255]).toEqual([0, low, mean, high, 255].sort((a, b) => a - b));
      }
    }
  });

  test('the costs are those that can be worked out by hand', () => {
    const cost = (id: string) => recordedResult(trialOf({}), id).row.cost;
    expect(cost('none')).toEqual({ shadings: 1, passes: 1, reads: 0, bytes: 4 + 4 });
    expect(cost('msaa')).toEqual({ shadings: 1, passes: 2, reads: 0, bytes: 4 * (4 + 4) + 4 });
    expect(cost('ssaa')).toMatchObject({ shadings: 4, passes: 4 + 4 + 1, reads: 4 * 2 + 1 });
    expect(cost('taa').bytes).toBe(4 + 4 + (4 + 4) + 2 * 8 + 4);
  });

  test.each(trials.filter((trial) => verdictsIn(trial).length))('the prose holds: $id', (trial) => {
    const unsupported = verdictsIn(trial).filter(({ better, worse, score }) => {
      return !beats(recordedResult(trial, better).row, recordedResult(trial, worse).row, score);
    });
    expect(unsupported).toEqual([]);
  });

  test('the README’s headline table is the scoreboard’s', () => {
    const table = readFileSync('README.md', 'utf8').replace(/ +/g, ' ');
    for (const conditions of [{}, { pace: 'walk' }, { pace: 'walk', prefilter: true }] as const) {
      const cells = ['none', 'fxaa', 'smaa', 'msaa', 'taa', 'ssaa'].map((id) =>
        written(QUALITIES.edgeError, recordedResult(trialOf(conditions), id)),
      );
      expect(table).toContain(`| ${cells.join(' | ')} |`);
    }
  });
});
