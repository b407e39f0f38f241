/** Every ranking that the prose states. Tests hold each against the recorded scores and against fresh ones. */
import { rounded, type MomentScores, type ScoreName } from './board';
import { trialOf, type Conditions, type Trial } from './trials';

export interface Verdict {
  readonly score: ScoreName;
  readonly better: string;
  readonly worse: string;
}

/** Conditions that are left out are those that the scoreboard opens on. */
type Stated = readonly [Partial<Conditions>, ScoreName, better: string[], worse: string[]];

const STATED: readonly Stated[] = [
  // /compare/: Size
  [{ width: 160 }, 'edgeError', ['taa'], ['ssaa', 'msaa', 'fxaa', 'smaa']],
  [{ width: 160 }, 'edgeError', ['fxaa'], ['smaa']],
  [{}, 'edgeError', ['smaa'], ['fxaa']],
  // /compare/: Pace and Filtering first; /taa/
  [{}, 'edgeError', ['taa'], ['msaa', 'smaa', 'fxaa']],
  [{ pace: 'walk' }, 'edgeError', ['msaa'], ['taa']],
  [{ pace: 'walk', prefilter: true }, 'edgeError', ['msaa'], ['taa']],
  // /compare/: Blur
  [{}, 'edgeError', ['none'], ['blur']],
  [{}, 'flip', ['ssaa'], ['none', 'smaa']],
  // /compare/: At equal cost
  [{}, 'edgeError', ['taau', 'smaa', 'smaa-t2x'], ['upscale']],
  [{ pace: 'walk' }, 'edgeError', ['taau', 'smaa', 'smaa-t2x'], ['upscale']],
  [{ pace: 'walk' }, 'edgeError', ['smaa'], ['taau']],
  // /compare/: the guide
  [{ scene: 'shapes' }, 'edgeError', ['sdf'], ['ssaa', 'msaa']],
  [{ scene: 'shapes' }, 'edgeError', ['exact'], ['sdf']],
  [{ scene: 'path' }, 'edgeError', ['slug'], ['ssaa']],
];

export function verdictsIn(trial: Trial): Verdict[] {
  return STATED.filter(([conditions]) => trialOf(conditions).id === trial.id).flatMap(
    ([, score, ahead, behind]) =>
      ahead.flatMap((better) => behind.map((worse) => ({ score, better, worse }))),
  );
}

/** A sentence for each verdict that these scores, all of one moment, turn round. */
export function reversalsOf(
  verdicts: readonly Verdict[],
  scoresOf: (technique: string) => Partial<MomentScores> | undefined,
): string[] {
  return verdicts.flatMap(({ score, better, worse }) => {
    const [ahead, behind] = [better, worse].map((id) => rounded(scoresOf(id)?.[score] ?? NaN));
    return ahead > behind ? `${score}: ${better} has ${ahead}, and ${worse} only ${behind}.` : [];
  });
}
