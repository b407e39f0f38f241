/** What the scoreboard records. A trial is one scene at one size and pace; a technique has a row in each. */
import type { Size } from '../../math/geometry';
import type { Settings } from '../../settings/spec';

import { around, between, everyFrame, glimpses, type Stretch } from './stretches';

export const PACES = ['drift', 'walk'] as const;
export const WIDTHS = [1280, 640, 160] as const;

/** Only the courtyard has more than one trial; other scenes ignore all but `scene`. */
export interface Conditions {
  readonly scene: string;
  readonly width: number;
  readonly pace: (typeof PACES)[number];
  readonly prefilter: boolean;
}

export interface Trial {
  readonly id: string;
  readonly scene: string;
  /** The scene's settings. */
  readonly settings: Settings;
  readonly size: Size;
  /** In seconds. */
  readonly moments: readonly number[];
  /**
   * Played through for the ends of each range, which a few moments would miss. A recording goes on
   * from where it stopped, so add to the end of this, or record the trial with `--fresh`.
   */
  readonly survey: readonly Stretch[];
  /** FLIP is slow, so a survey takes it at one in so many frames of a stretch. */
  readonly flipEvery: number;
  /** Whether a survey ends by taking FLIP where each technique's edge error was least and most. */
  readonly flipAtEnds: boolean;
  /** Samples in a pixel of the truth, where geometry does not give it exactly. */
  readonly truthSamples: number;
  /** Trials with the same name here have the same true pictures. */
  readonly truthName: string;
}

/** Two, because flicker is a change. */
export const FRAMES_A_MOMENT = 2;

/**
 * One in each eighth of the loop. The scenes swing like pendulums, fastest at 0 and at rest at 5.
 * The others are uneven, so that none mirrors another.
 */
const MOMENTS = [0, 3.4, 5, 7.7, 11, 13.9, 15.6, 18.3];

/** For trials with so few edge pixels that their scores are restless.  */
const MORE_MOMENTS = [...MOMENTS, 1.1, 2.3, 4.6, 6.4, 9.4, 10.1, 16.9, 19.4];

const FLIP_EVERY = { usual: 14, restless: 2 };
/** With one shape, FLIP changes from frame to frame, and is quick since most of the picture is right. */
const RESTLESS_FLIP = ['disc', 'line'];

export const LEAST_MOMENTS = MOMENTS.length;

export const OPENING: Conditions = {
  scene: 'courtyard',
  width: 1280,
  pace: 'drift',
  prefilter: false,
};

/** The six times at which a walk moves the picture least. At each, the head is turning back. */
function slowestSteps(length: number): Stretch[] {
  return [0.73, 4.95, 6.43, 13.55, 15.02, 19.23].map((time) => around(time, length));
}

/** By pace and width. The larger the picture, the more edges there are to even each other out. */
const COURTYARD_SURVEYS: Record<Conditions['pace'], Record<number, Stretch[]>> = {
  drift: {
    160: [around(5, 32), around(15, 32), ...glimpses(3, 50), ...between(6, 50)],
    640: [around(5), around(15), ...between(2, 150)],
    1280: [around(5, 8), around(15, 8), ...between(2, 150)],
  },
  walk: {
    160: [...glimpses(2, 30), ...slowestSteps(6)],
    640: slowestSteps(8),
    1280: slowestSteps(2),
  },
};

const sizeOf = (width: number): Size => ({ width, height: (width * 9) / 16 });

function courtyard({ width, pace, prefilter }: Omit<Conditions, 'scene'>): Trial {
  const size = sizeOf(width);
  const truthName = `courtyard-${pace}-${width}x${size.height}`;
  return {
    id: prefilter ? `${truthName}-prefiltered` : truthName,
    scene: 'courtyard',
    settings: { scene: 'courtyard', pace, ...(prefilter ? { prefilter } : {}) },
    size,
    moments: width === 160 ? MORE_MOMENTS : MOMENTS,
    survey: COURTYARD_SURVEYS[pace][width],
    flipEvery: FLIP_EVERY.usual,
    // Its edges never line up all at once, and its truth is slow to draw.
    flipAtEnds: false,
    truthSamples: width > 160 ? 64 : 256,
    truthName,
  };
}

const flatId = (scene: string): string => `${scene}-640x360`;

function other(scene: string, survey: Stretch[], moments = MOMENTS, truthSamples = 64): Trial {
  const id = flatId(scene);
  return {
    id,
    scene,
    settings: { scene },
    size: sizeOf(640),
    moments,
    survey,
    flipEvery: FLIP_EVERY[RESTLESS_FLIP.includes(scene) ? 'restless' : 'usual'],
    flipAtEnds: true,
    truthSamples,
    truthName: id,
  };
}

export const trials: readonly Trial[] = [
  ...[false, true].flatMap((prefilter) =>
    WIDTHS.flatMap((width) => PACES.map((pace) => courtyard({ width, pace, prefilter }))),
  ),
  // A rare frame can be far worse than its neighbours, so none is left out where time allows.
  other('disc', everyFrame(), MORE_MOMENTS),
  other('line', everyFrame(), MORE_MOMENTS),
  other('box', everyFrame(), MORE_MOMENTS),
  other('shapes', everyFrame()),
  other('floor', everyFrame(), MORE_MOMENTS),
  other('shuttle', everyFrame(), MORE_MOMENTS),
  other('path', everyFrame()),
  // The ramp comes so near the truth of these that the noise of 64 samples would show.
  other('text', [...glimpses(3, 70), ...between(3, 70)], MOMENTS, 256),
  other('sphere', everyFrame(400), MOMENTS, 256),
  other('moire', everyFrame(400)),
  other('cards', everyFrame()),
  other('lamp', everyFrame(600)),
];

export function trialOf(asked: Partial<Conditions>): Trial {
  const conditions = { ...OPENING, ...asked };
  const id = conditions.scene === 'courtyard' ? courtyard(conditions).id : flatId(conditions.scene);
  const trial = trials.find((one) => one.id === id);
  if (!trial) throw new RangeError(`The scoreboard has no trial “${id}”.`);
  return trial;
}

export const scoredScenes: readonly string[] = [...new Set(trials.map(({ scene }) => scene))];
