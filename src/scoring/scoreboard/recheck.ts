/** Holds the scoreboard against fresh scores, at a moment that was not recorded. */
import { Scorer } from '../score-run';
import { resultsOf, rounded, SCORE_NAMES, spread } from './board';
import type { Board } from './board';
import { byTechnique, scoreMoment, type TruthCache } from './score-moment';
import { select } from './selection';
import type { Trial } from './trials';
import { isNearRange, unrecordedMoment } from './unrecorded';
import { reversalsOf, verdictsIn } from './verdicts';

export interface Rechecked {
  readonly trial: string;
  readonly time: number;
  /** How many scores and verdicts were checked. */
  readonly scores: number;
  readonly verdicts: number;
  /** A sentence for each that failed. */
  readonly strays: readonly string[];
  readonly reversals: readonly string[];
}

export async function recheck(
  board: Board,
  trial: Trial,
  seed: number,
  truths?: TruthCache,
): Promise<Rechecked> {
  const time = unrecordedMoment(trial, seed);
  const results = resultsOf(board, trial);
  const entrants = results.map(({ entrant }) => entrant);
  const scorer = new Scorer();
  const scores = await scoreMoment(scorer, { trial, time, entrants, truths }).finally(() =>
    scorer.dispose(),
  );
  const fresh = byTechnique(entrants, scores);

  const strays = results.flatMap(({ entrant: { id }, row }) =>
    SCORE_NAMES.flatMap((name) => {
      const [value, range] = [rounded(fresh(id)[name]), spread(row, name)];
      if (isNearRange(value, range)) return [];
      return `${id}: ${name} is ${value}, outside ${range.low} to ${range.high}.`;
    }),
  );
  const verdicts = verdictsIn(trial).filter(({ better, worse }) =>
    [better, worse].every((id) => entrants.some((entrant) => entrant.id === id)),
  );
  const reversals = reversalsOf(verdicts, fresh);
  const counts = { scores: results.length * SCORE_NAMES.length, verdicts: verdicts.length };
  return { trial: trial.id, time, ...counts, strays, reversals };
}

/** Yields each named trial's outcome, for the named techniques. */
export async function* recheckNamed(
  names: readonly string[],
  seed: number,
  truths?: TruthCache,
): AsyncGenerator<Rechecked> {
  const { entrants, trials } = select(names);
  for (const trial of trials.filter((each) => resultsOf(entrants, each).length > 0)) {
    yield await recheck(entrants, trial, seed, truths);
  }
}
