/** The scoreboard's figures. */
import { FRAMES_PER_SECOND } from '../../scenes/scene';
import type { Settings } from '../../settings/spec';
import { scoredScenes, trialOf, type Trial } from './trials';

export const SCORE_NAMES = ['edgeError', 'flicker', 'flip'] as const;
export type ScoreName = (typeof SCORE_NAMES)[number];
export type MomentScores = Readonly<Record<ScoreName, number>>;

/** What one frame asks of any GPU. All but `passes` are for each display pixel. */
export interface Cost {
  /** Samples of the scene that are shaded. */
  readonly shadings: number;
  /** Those that draw the scene included. */
  readonly passes: number;
  /** Texture reads in the technique's own shaders. */
  readonly reads: number;
  /** In its render targets. */
  readonly bytes: number;
}

/** The share of a grating's contrast that is kept. */
export interface Sharpness {
  readonly still: number;
  readonly moving: number;
}

/** A score, and the frame of the loop at which it was had. */
export type Extreme = readonly [score: number, frame: number];

/** The lowest and the highest of each score, among moments that are too many to keep. */
export interface Survey extends Readonly<Partial<Record<ScoreName, readonly [Extreme, Extreme]>>> {
  readonly moments: number;
}

/** One technique in one trial. Each score has a value for each moment. */
export interface Row extends Readonly<Record<ScoreName, readonly number[]>> {
  readonly trial: string;
  readonly cost: Cost;
  readonly moments: readonly number[];
  readonly survey?: Survey;
  /** Set where it was scored on the reader's device, and not recorded. */
  readonly ownRenderer?: string;
}

/** What a technique's scores.json holds. */
export interface Recording {
  readonly renderer: string;
  /** The technique's own, as it was run. */
  readonly settings: Settings;
  readonly sharpness?: Sharpness;
  readonly rows: readonly Row[];
}

export interface Entrant extends Recording {
  readonly id: string;
  readonly label: string;
  /** Its settings, in words. */
  readonly how: string;
  /** By scene: why it does not apply. */
  readonly refusals: Readonly<Partial<Record<string, string>>>;
}

export type Board = readonly Entrant[];

export interface Result {
  readonly entrant: Entrant;
  readonly row: Row;
}

export interface Spread {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
  /** When each end was had, in seconds. */
  readonly lowAt: number;
  readonly highAt: number;
}

/** More digits would be noise. */
export function rounded(value: number): number {
  return Number(value.toPrecision(4));
}

function endsOf(seen: readonly Extreme[]): [Extreme, Extreme] {
  const sorted = seen.toSorted(([a], [b]) => a - b);
  return [sorted[0], sorted[sorted.length - 1]];
}

/** The mean is of the row's own moments, which are spread evenly. The range takes in the survey. */
export function spread(row: Row, name: ScoreName): Spread {
  const values = row[name];
  const own = values.map((value, i): Extreme => [value, row.moments[i] * FRAMES_PER_SECOND]);
  const [[low, lowAt], [high, highAt]] = endsOf([...own, ...(row.survey?.[name] ?? [])]).map(
    ([score, frame]) => [score, Number((frame / FRAMES_PER_SECOND).toFixed(4))],
  );
  const mean = rounded(values.reduce((sum, value) => sum + value, 0) / values.length);
  return { mean, low, high, lowAt, highAt };
}

export function rowOf({ rows }: Recording, { id }: Trial): Row | undefined {
  return rows.find(({ trial }) => trial === id);
}

export function resultsOf(board: Board, trial: Trial): Result[] {
  return board.flatMap((entrant) => {
    const row = rowOf(entrant, trial);
    return row ? [{ entrant, row }] : [];
  });
}

/** Those that have any row yet. */
export function scenesOn(board: Board): string[] {
  return scoredScenes.filter((scene) => resultsOf(board, trialOf({ scene })).length > 0);
}

/** What `score()` takes, but for the time. All mix light, so that one truth serves for all. */
export function settingsOf(trial: Trial, { id, settings }: Entrant): Settings {
  return { ...trial.settings, technique: id, blend: 'linear', ...settings };
}

export function emptyRow(trial: Trial, cost: Cost): Row {
  return { trial: trial.id, cost, moments: [], edgeError: [], flicker: [], flip: [] };
}

/** The row with one more moment, in its place in time. */
export function withMoment(row: Row, time: number, scores: MomentScores): Row {
  const place = row.moments.filter((moment) => moment < time).length;
  const added = (name: ScoreName): number[] => row[name].toSpliced(place, 0, rounded(scores[name]));
  const [edgeError, flicker, flip] = SCORE_NAMES.map(added);
  return { ...row, moments: row.moments.toSpliced(place, 0, time), edgeError, flicker, flip };
}

/** The row with one more moment in its survey, or with a second look at one that is counted already. */
export function withSighting(
  row: Row,
  frame: number,
  scores: Partial<MomentScores>,
  isNew = true,
): Row {
  const widened = SCORE_NAMES.flatMap((name) => {
    const score = scores[name];
    if (score === undefined) return [];
    return [[name, endsOf([...(row.survey?.[name] ?? []), [rounded(score), frame]])] as const];
  });
  const moments = (row.survey?.moments ?? 0) + Number(isNew);
  return { ...row, survey: { ...row.survey, moments, ...Object.fromEntries(widened) } };
}

export function withRow(entrant: Entrant, row: Row): Entrant {
  return { ...entrant, rows: [...entrant.rows.filter(({ trial }) => trial !== row.trial), row] };
}
