/** The columns of the scoreboard, and how each is written. */
import { DEFAULT_PPD } from '../../measure/flip-kernels';
import { spread, type Cost, type Result, type ScoreName } from '../../scoring/scoreboard/board';
import type { Spread } from '../../scoring/scoreboard/board';
import type { Timing } from '../../scoring/scoreboard/time-frame';
import { OPENING, type Conditions } from '../../scoring/scoreboard/trials';

/** A line of the table. It has a time once the reader's device has given one. */
export interface Line extends Result {
  readonly timing?: Timing;
}

export interface Measure {
  readonly label: string;
  readonly unit: string;
  value(line: Line): number | undefined;
  format(value: number): string;
  /** For a score that has a value at each moment. */
  spread?(line: Line): Spread;
  /** What stands under the value, in small type. */
  detail?(line: Line): string;
}

export type Quality = ScoreName | 'sharpness';
export type Price = keyof Cost | 'milliseconds';

/** What the reader has chosen to see. */
export interface Choice extends Conditions {
  readonly quality: Quality;
  readonly price: Price;
}

export const OPENING_CHOICE: Choice = { ...OPENING, quality: 'edgeError', price: 'shadings' };

const levels = (value: number): string => value.toFixed(1);
const twoDigits = (value: number): string =>
  String(value >= 10 ? Math.round(value) : Number(value.toPrecision(2)));
const smallShare = (value: number): string => value.toFixed(value < 0.01 ? 4 : 3);
const percent = (value: number): string => `${Math.round(value)}%`;

function score(name: ScoreName, label: string, unit: string, format = levels): Measure {
  const spreadOf = ({ row }: Line): Spread => spread(row, name);
  return {
    label,
    unit,
    format,
    spread: spreadOf,
    value: (line) => spreadOf(line).mean,
    detail: (line) => `${format(spreadOf(line).low)}–${format(spreadOf(line).high)}`,
  };
}

function cost(name: keyof Cost, label: string, unit = 'a pixel'): Measure {
  return { label, unit, format: twoDigits, value: ({ row }) => row.cost[name] };
}

export const QUALITIES: Readonly<Record<Quality, Measure>> = {
  edgeError: score('edgeError', 'Edge error', 'levels'),
  flicker: score('flicker', 'Flicker', 'levels'),
  flip: score('flip', 'FLIP', `${Math.round(DEFAULT_PPD)} pixels/°`, smallShare),
  sharpness: {
    label: 'Sharpness',
    unit: 'moving',
    format: percent,
    value: ({ entrant: { sharpness } }) => sharpness && 100 * sharpness.moving,
    detail: ({ entrant: { sharpness } }) =>
      sharpness ? `${percent(100 * sharpness.still)} still` : '',
  },
};

export const PRICES: Readonly<Record<Price, Measure>> = {
  shadings: cost('shadings', 'Shadings'),
  passes: cost('passes', 'Passes', 'a frame'),
  reads: cost('reads', 'Reads'),
  bytes: cost('bytes', 'Bytes'),
  milliseconds: {
    label: 'Time',
    unit: 'ms',
    format: twoDigits,
    value: ({ timing }) => timing?.milliseconds,
    detail: ({ timing }) => (timing?.limitedBySubmitting ? 'at most*' : ''),
  },
};

export const MEASURES = { ...QUALITIES, ...PRICES };

export function written(measure: Measure, line: Line): string {
  const value = measure.value(line);
  return value === undefined ? '–' : measure.format(value);
}
