/** Plays through a stretch of a trial and scores every moment in it, to find the ends of each range. */
import { FRAMES_PER_SECOND } from '../../scenes/scene';
import type { Scorer } from '../score-run';
import { withSighting, type Entrant, type MomentScores, type Row } from './board';
import { requestFor, scoreMoment, type MomentRequest } from './score-moment';
import type { Stretch } from './stretches';
import { FRAMES_A_MOMENT } from './trials';

export interface Sighting {
  readonly frame: number;
  /** One for each entrant. Most frames have no FLIP. */
  readonly scores: readonly Partial<MomentScores>[];
}

export async function surveyStretch(
  scorer: Scorer,
  { start, length }: Stretch,
  asked: Omit<MomentRequest, 'time'>,
): Promise<Sighting[]> {
  const { flipEvery } = asked.trial;
  const tallies = await scorer.tally({
    ...requestFor({ ...asked, time: start / FRAMES_PER_SECOND }),
    frames: length + FRAMES_A_MOMENT - 1,
    flipEvery,
  });
  return Array.from({ length }, (_, i) => ({
    frame: start + i,
    scores: tallies.map(({ levels, flips }) => {
      const { edgeError, flicker } = levels.between(i, i + FRAMES_A_MOMENT);
      return { edgeError, flicker, flip: i % flipEvery === 0 ? flips[i / flipEvery] : undefined };
    }),
  }));
}

/**
 * FLIP rises and falls with the edge error, often between the frames at which a survey takes it. So
 * it is also taken on both frames of the moments with the least edge error and the most.
 */
export async function withFlipAtEnds(
  scorer: Scorer,
  entrant: Entrant,
  row: Row,
  asked: Omit<MomentRequest, 'time' | 'entrants'>,
): Promise<Row> {
  let widened = row;
  for (const [, first] of row.survey?.edgeError ?? []) {
    for (let frame = first; frame < first + FRAMES_A_MOMENT; frame++) {
      const time = frame / FRAMES_PER_SECOND;
      const [{ flip }] = await scoreMoment(scorer, { ...asked, time, entrants: [entrant] });
      widened = withSighting(widened, frame, { flip }, false);
    }
  }
  return widened;
}
