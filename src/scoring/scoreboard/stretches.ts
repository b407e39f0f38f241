/** The parts of a loop that a survey plays through. Frames are counted from the start of the loop. */
import { FRAMES_PER_SECOND, LOOP_SECONDS } from '../../scenes/scene';

export interface Stretch {
  readonly start: number;
  /** A moment starts at each frame, so this is also how many moments it holds. */
  readonly length: number;
}

const LOOP = LOOP_SECONDS * FRAMES_PER_SECOND;

/** Short enough that a stopped recording loses little, and that no history grows old. */
const LONGEST = 40;

/** So many frames in each `every`. A scene that repeats sooner than the loop gives its `period`. */
export function glimpses(length: number, every: number, period = LOOP): Stretch[] {
  return Array.from({ length: Math.ceil(period / every) }, (_, i) => {
    return { start: i * every, length: Math.min(length, period - i * every) };
  });
}

/** More glimpses, halfway between those. */
export function between(length: number, every: number, period = LOOP): Stretch[] {
  return glimpses(length, every, period)
    .map(({ start }) => ({ start: start + Math.floor(every / 2), length }))
    .filter(({ start }) => start + length <= period);
}

export function everyFrame(period = LOOP): Stretch[] {
  return glimpses(LONGEST, LONGEST, period);
}

/** For where a pendulum turns: flicker falls to nothing there, but for the beat of a jitter. */
export function around(seconds: number, length = 16): Stretch {
  return { start: (Math.round(seconds * FRAMES_PER_SECOND - length / 2) + LOOP) % LOOP, length };
}

export function momentsIn(stretches: readonly Stretch[]): number {
  return stretches.reduce((sum, { length }) => sum + length, 0);
}
