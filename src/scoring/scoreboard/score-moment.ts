/** Scores some techniques at one moment of a trial. Recording, rechecking and readers' devices all run this. */
import { FRAMES_PER_SECOND } from '../../scenes/scene';
import type { Scorer, ScoreRequest } from '../score-run';
import { settingsOf, type Entrant, type MomentScores } from './board';
import { FRAMES_A_MOMENT, type Trial } from './trials';

/** Holds sampled truths by name, since drawing one takes far longer than scoring against it. */
export interface TruthCache {
  get(name: string): Promise<Uint8ClampedArray | undefined> | Uint8ClampedArray | undefined;
  set(name: string, bytes: Uint8ClampedArray): unknown;
}

export interface MomentRequest extends Pick<ScoreRequest, 'signal'> {
  readonly trial: Trial;
  readonly time: number;
  readonly entrants: readonly Entrant[];
  readonly truths?: TruthCache;
}

export function requestFor({ trial, time, entrants, truths, signal }: MomentRequest): ScoreRequest {
  const { size, truthSamples, truthName } = trial;
  return {
    cases: entrants.map((entrant) => ({ ...settingsOf(trial, entrant), time })),
    size,
    signal,
    truthSamples,
    frames: FRAMES_A_MOMENT,
    flipEvery: FRAMES_A_MOMENT,
    keptTruth: (frame) => async (draw) => {
      const name = `${truthName}-${truthSamples}-${Math.round(time * FRAMES_PER_SECOND) + frame}`;
      const kept = await truths?.get(name);
      if (kept) return kept;
      const drawn = await draw();
      await truths?.set(name, drawn);
      return drawn;
    },
  };
}

export function scoreMoment(scorer: Scorer, asked: MomentRequest): Promise<MomentScores[]> {
  return scorer.score(requestFor(asked));
}

/** Looks up a technique's scores in a list that has one item for each entrant. */
export function byTechnique<T>(
  entrants: readonly Entrant[],
  scores: readonly T[],
): (id: string) => T {
  return (id) => scores[entrants.findIndex((entrant) => entrant.id === id)];
}
