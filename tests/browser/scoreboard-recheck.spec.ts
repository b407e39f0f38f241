// Holds a seeded few of the recorded rows against fresh scores. SEED=<number> picks others.
import { readFileSync } from 'node:fs';
import { seededRandom } from '../../src/math/sequences';
import { resultsOf, SCORE_NAMES, settingsOf, spread } from '../../src/scoring/scoreboard/board';
import type { Board, Result } from '../../src/scoring/scoreboard/board';
import { FRAMES_A_MOMENT, trials, type Trial } from '../../src/scoring/scoreboard/trials';
import { isNearRange, unrecordedMoment } from '../../src/scoring/scoreboard/unrecorded';
import { verdictsIn } from '../../src/scoring/scoreboard/verdicts';
import { serveSources } from '../../tools/source-server';
import { expect, test, type Figure, type LiveFigure } from '../support/figure';
import { expectWithin } from '../support/levels';

const SEED = Number(process.env.SEED ?? 1);
const random = seededRandom(SEED);
const oneOf = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
const board = () => JSON.parse(readFileSync('dist/compare/board.json', 'utf8')) as Board;

function scoreAt(lab: Figure, trial: Trial, results: Result[], time: number) {
  return lab.root.evaluate((figure: LiveFigure, run) => figure.score(run), {
    cases: results.map(({ entrant }) => ({ ...settingsOf(trial, entrant), time })),
    size: trial.size,
    truthSamples: trial.truthSamples,
    frames: FRAMES_A_MOMENT,
    flipEvery: FRAMES_A_MOMENT,
  });
}

const leeway = (name: string, value: number) => 0.02 * value + (name === 'flip' ? 1e-5 : 0.06);

const small = trials.filter(({ size }) => size.width === 160);
const flat = trials.filter(
  ({ scene, truthSamples }) => scene !== 'courtyard' && truthSamples < 256,
);

for (const trial of [oneOf(small), oneOf(flat)]) {
  const time = oneOf(trial.moments);
  test(`every row of ${trial.id} is current at ${time} s @slow`, async ({ lab }) => {
    const results = resultsOf(board(), trial);
    test.skip(results.length === 0, 'This trial has no rows yet.');
    const fresh = await scoreAt(lab, trial, results, time);
    results.forEach(({ entrant: { id }, row }, i) => {
      for (const name of SCORE_NAMES) {
        const value = row[name][row.moments.indexOf(time)];
        expectWithin(
          fresh[i][name],
          value,
          leeway(name, value),
          `Run npm run scoreboard -- ${id}. Its ${name}`,
        );
      }
    });
  });
}

const surveyed = oneOf(flat);

test(`the ends of a range in ${surveyed.id} are found where they are said to be @slow`, async ({
  lab,
}) => {
  // A history that is replayed from nothing differs a little from one that was played through.
  const results = resultsOf(board(), surveyed).filter(({ row }) => row.cost.passes <= 2);
  const result = oneOf(results);
  for (const name of SCORE_NAMES) {
    const { low, lowAt, high, highAt } = spread(result.row, name);
    for (const [value, time] of [
      [low, lowAt],
      [high, highAt],
    ]) {
      const [fresh] = await scoreAt(lab, surveyed, [result], time);
      expectWithin(
        fresh[name],
        value,
        leeway(name, value),
        `${result.entrant.id}’s ${name} at ${time} s`,
      );
    }
  }
});

const judged = oneOf(small.filter((trial) => verdictsIn(trial).length > 0));

test(`${judged.id} keeps its ranges and verdicts at an unrecorded moment @slow`, async ({
  lab,
}) => {
  const results = resultsOf(board(), judged);
  const fresh = await scoreAt(lab, judged, results, unrecordedMoment(judged, SEED));
  const of = (id: string) => fresh[results.findIndex(({ entrant }) => entrant.id === id)];

  const strays = results.flatMap(({ entrant: { id }, row }) =>
    SCORE_NAMES.filter((name) => !isNearRange(of(id)[name], spread(row, name))).map(
      (name) => `${id} ${name}`,
    ),
  );
  expect(strays).toEqual([]);
  const reversed = verdictsIn(judged).filter(
    ({ score, better, worse }) => of(better)[score] > of(worse)[score],
  );
  expect(reversed).toEqual([]);
});

test('counted costs are those that can be worked out by hand @slow', async ({ page }) => {
  const server = await serveSources();
  try {
    await page.goto(`${server.resolvedUrls!.local[0]}bench/index.html`);
    const count = (settings: object) =>
      page.evaluate(
        async ([path, asked]) => {
          const counter = new (await import(path)).CostCounter();
          return counter.count(asked, { width: 40, height: 30 }).finally(() => counter.dispose());
        },
        ['/src/scoring/scoreboard/count-cost.ts', { scene: 'disc', time: 1, ...settings }] as const,
      );
    const naive = { shadings: 4, passes: 2, reads: 1, bytes: 4 * 4 + 4 };
    expect(await count({ technique: 'ssaa', pattern: 'naive' })).toEqual(naive);
    expect(await count({ technique: 'blur' })).toMatchObject({ passes: 2, reads: 9 });
    expect(await count({ technique: 'exact' })).toEqual({
      shadings: 1,
      passes: 1,
      reads: 0,
      bytes: 4,
    });

    // With the disc out of sight, FXAA reads each pixel for its luma, and then only the cross.
    const away = { x: -100, y: -100, radius: 8 };
    expect((await count({ ...away, technique: 'fxaa' })).reads).toBe(1 + 5);
    expect((await count({ ...away, x: 20, y: 15, technique: 'fxaa' })).reads).toBeGreaterThan(6.5);
    // MLAA's counting passes skip unmarked pixels, so more of them read nothing more.
    const [one, four] = [
      await count({ ...away, technique: 'mlaa', passes: 1 }),
      await count({ ...away, technique: 'mlaa', passes: 4 }),
    ];
    expect([four.passes - one.passes, four.reads - one.reads]).toEqual([3, 0]);
  } finally {
    await server.close();
  }
});
