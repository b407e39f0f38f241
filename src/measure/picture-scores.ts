/**
 * The scores of scores.ts for pictures in colour, added up frame by frame. A pixel's error is the
 * root mean square over red, green and blue, so a white shape on black scores the same either way.
 */
import { decode } from '../math/colour';
import { perEdgePixel } from './scores';
import { allAtOnce, type Steps } from './steps';
import type { TruePicture } from './true-picture';

export interface ComparedFrame {
  /** RGBA bytes. */
  readonly drawn: ArrayLike<number>;
  readonly truth: TruePicture;
}

export interface Scores {
  readonly edgeError: number;
  /** 0 until there are two frames. */
  readonly flicker: number;
  /** A share, negative when shapes shrink or a scene without shapes darkens. */
  readonly areaError: number;
  /** The largest error of any channel. */
  readonly worstPixel: number;
}

const LIGHT = Float64Array.from({ length: 256 }, (_, level) => decode(level / 255));

/** Over the red, green and blue of every pixel. */
interface Sums {
  squares: number;
  worst: number;
}

interface FrameSums {
  readonly errors: Sums;
  /** In each error, since the frame before. */
  readonly changes: Sums;
  readonly edgePixels: number;
  extraInk: number;
  areaError: number;
}

function perEdge(frames: readonly FrameSums[], kind: 'errors' | 'changes'): number {
  let [squares, edgePixels, worst] = [0, 0, 0];
  for (const frame of frames) {
    squares += frame[kind].squares;
    edgePixels += frame.edgePixels;
    worst = Math.max(worst, frame[kind].worst);
  }
  return perEdgePixel(squares / 3, edgePixels, worst);
}

function scoresOf(frames: readonly FrameSums[]): Scores {
  const further = (most: number, { areaError }: FrameSums): number =>
    Math.abs(areaError) > Math.abs(most) ? areaError : most;
  return {
    edgeError: perEdge(frames, 'errors'),
    flicker: perEdge(frames.slice(1), 'changes'),
    areaError: frames.reduce(further, 0),
    worstPixel: frames.reduce((worst, { errors }) => Math.max(worst, errors.worst), 0),
  };
}

/** Many techniques are held against one truth, which need be weighed only once. */
const trueInk = new WeakMap<TruePicture, number>();

/** Scores a run of frames, holding on to the last picture only. */
export class ScoreTally {
  private readonly frames: FrameSums[] = [];
  private before?: ComparedFrame;
  /** 1 for each pixel that had any error in the frame before. */
  private wasWrong?: Uint8Array;

  get scores(): Scores {
    return scoresOf(this.frames);
  }

  /** What a run of only these frames would have scored. `end` is the first that is left out. */
  between(start: number, end: number): Scores {
    return scoresOf(this.frames.slice(start, end));
  }

  add(frame: ComparedFrame): void {
    allAtOnce(this.addInBands(frame, Infinity));
  }

  /** The same, yielding after so many pixels, so that a large picture need not hold up the page. */
  *addInBands(frame: ComparedFrame, pixels: number): Steps<void> {
    const { drawn, truth } = frame;
    const sums: FrameSums = {
      errors: { squares: 0, worst: 0 },
      changes: { squares: 0, worst: 0 },
      edgePixels: truth.edgePixels,
      extraInk: 0,
      areaError: 0,
    };
    const weighed = trueInk.get(truth);
    let ink = weighed ?? 0;
    for (let start = 0; start < drawn.length; start += 4 * pixels) {
      if (start > 0) yield start / drawn.length;
      const end = Math.min(drawn.length, start + 4 * pixels);
      this.addErrors(frame, sums, start, end);
      if (weighed === undefined) ink += inkBetween(truth, start, end);
    }
    trueInk.set(truth, ink);
    // The two are summed in different orders, and a blank picture should still give exactly −1.
    sums.areaError = sums.extraInk === 0 ? 0 : Number((sums.extraInk / ink).toPrecision(10));
    this.frames.push(sums);
    this.before = frame;
  }

  private addErrors(frame: ComparedFrame, sums: FrameSums, start: number, end: number): void {
    const before = this.before ?? frame;
    const [drawn, truth] = [frame.drawn, frame.truth.levels];
    const [drawnBefore, truthBefore] = [before.drawn, before.truth.levels];
    const wasWrong = (this.wasWrong ??= new Uint8Array(drawn.length / 4));
    const inkOf = inkScale(frame.truth);
    const { errors, changes } = sums;
    for (let at = start; at < end; at += 4) {
      const right =
        drawn[at] === truth[at] &&
        drawn[at + 1] === truth[at + 1] &&
        drawn[at + 2] === truth[at + 2];
      // Away from edges, nearly every pixel is right and stays so.
      if (right && wasWrong[at >>> 2] === 0) continue;
      wasWrong[at >>> 2] = right ? 0 : 1;
      for (let i = at; i < at + 3; i++) {
        const error = drawn[i] - truth[i];
        addTo(errors, error);
        addTo(changes, error - (drawnBefore[i] - truthBefore[i]));
        if (error !== 0) sums.extraInk += inkOf(drawn[i], i - at) - inkOf(truth[i], i - at);
      }
    }
  }
}

function addTo(sums: Sums, value: number): void {
  sums.squares += value * value;
  if (Math.abs(value) > sums.worst) sums.worst = Math.abs(value);
}

function mixed(level: number, linear: boolean): number {
  return !linear ? level / 255 : (level | 0) === level ? LIGHT[level] : decode(level / 255);
}

/** Ink is the distance from the background, in the space that was mixed: it grows as coverage does. */
function inkScale({ blend, background }: TruePicture): (level: number, channel: number) => number {
  const linear = blend === 'linear';
  const blank = background.map((value) => mixed(Math.fround(255 * value), linear));
  return (level, channel) => Math.abs(mixed(level, linear) - blank[channel]);
}

function inkBetween(truth: TruePicture, start: number, end: number): number {
  const inkOf = inkScale(truth);
  const { levels } = truth;
  let sum = 0;
  for (let i = start; i < end; i += 4) {
    sum += inkOf(levels[i], 0) + inkOf(levels[i + 1], 1) + inkOf(levels[i + 2], 2);
  }
  return sum;
}
