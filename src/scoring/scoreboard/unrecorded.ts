/** What the scoreboard promises of the moments that it did not record. */
import { seededRandom } from '../../math/sequences';
import { FRAMES_PER_SECOND, LOOP_SECONDS } from '../../scenes/scene';
import type { Spread } from './board';
import type { Trial } from './trials';

/** How far outside its published range a fresh score may lie, as a share of the nearer end. */
export const RANGE_SLACK = 0.12;

/** A whole frame. Trials that share their truth get the same one. */
export function unrecordedMoment(trial: Trial, seed: number): number {
  const random = seededRandom([...trial.truthName].reduce((sum, c) => sum + c.charCodeAt(0), seed));
  for (;;) {
    const time = Math.floor(random() * LOOP_SECONDS * FRAMES_PER_SECOND) / FRAMES_PER_SECOND;
    if (trial.moments.every((moment) => Math.abs(moment - time) > 0.05)) return time;
  }
}

export function isNearRange(value: number, { low, high }: Spread): boolean {
  return value >= (1 - RANGE_SLACK) * low && value <= (1 + RANGE_SLACK) * high;
}
