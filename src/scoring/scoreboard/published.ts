/** The scoreboard as files for other programs: /compare/scores.json, and the CSV. */
import type { Size } from '../../math/geometry';
import type { Settings } from '../../settings/spec';
import { resultsOf, SCORE_NAMES, settingsOf, spread } from './board';
import type { Board, Cost, ScoreName, Sharpness, Spread } from './board';
import type { Timing } from './time-frame';
import { FRAMES_A_MOMENT, trials, type Trial } from './trials';

export interface PublishedRow extends Size, Readonly<Record<ScoreName, Spread>> {
  /** What `score()` takes, without `time`. */
  readonly settings: Settings;
  /** The times, in seconds, at which runs of `frames` frames began. */
  readonly moments: readonly number[];
  readonly frames: number;
  /** How many more moments the ranges take in. */
  readonly surveyed: number;
  readonly cost: Cost;
  readonly sharpness?: Sharpness;
}

export function publish(board: Board): PublishedRow[] {
  return trials.flatMap((trial) =>
    resultsOf(board, trial).map(({ entrant, row }) => ({
      settings: settingsOf(trial, entrant),
      ...trial.size,
      moments: row.moments,
      frames: FRAMES_A_MOMENT,
      surveyed: row.survey?.moments ?? 0,
      edgeError: spread(row, 'edgeError'),
      flicker: spread(row, 'flicker'),
      flip: spread(row, 'flip'),
      cost: row.cost,
      sharpness: entrant.sharpness,
    })),
  );
}

type Field = string | number | boolean | undefined;

function csvLine(fields: readonly Field[]): string {
  const quoted = fields.map((field = '') => {
    const text = String(field);
    return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${quoted.join(',')}\r\n`;
}

const HEADER = [
  ...['scene', 'technique', 'scored_at', 'pace', 'prefilter', 'run_as', 'moments'],
  ...['edge_error', 'flicker', 'flip'].flatMap((name) => [name, `${name}_low`, `${name}_high`]),
  ...['sharpness_still', 'sharpness_moving'],
  ...['shadings_per_pixel', 'passes', 'reads_per_pixel', 'bytes_per_pixel', 'renderer'],
  ...['milliseconds', 'limited_by_submitting', 'clock', 'timed_on'],
];

/** One line for each row, complete in itself so that files can be joined. */
export function toCsv(
  board: Board,
  timingOf: (trial: Trial, technique: string) => Timing | undefined,
): string {
  const lines = trials.flatMap((trial) =>
    resultsOf(board, trial).map(({ entrant, row }) => {
      const { scene, settings, size } = trial;
      const { id, how, sharpness } = entrant;
      const renderer = row.ownRenderer ?? entrant.renderer;
      const { shadings, passes, reads, bytes } = row.cost;
      const timing = timingOf(trial, id);
      const scores = SCORE_NAMES.map((name) => spread(row, name));
      return csvLine([
        ...[scene, id, `${size.width}x${size.height}`, settings.pace, 'prefilter' in settings],
        ...[how, row.moments.length, ...scores.flatMap(({ mean, low, high }) => [mean, low, high])],
        ...[sharpness?.still, sharpness?.moving, shadings, passes, reads, bytes, renderer],
        ...[timing?.milliseconds, timing?.limitedBySubmitting, timing?.clock, timing?.renderer],
      ]);
    }),
  );
  return csvLine(HEADER) + lines.join('');
}
