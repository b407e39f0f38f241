/** One technique ranks above another only if it is better at nearly every moment. */
import { spread, type Result, type Row, type ScoreName } from './board';

export const NEARLY_ALL = 7 / 8;

/** A smaller lead, as a share of the score, could be another renderer's rounding. */
export const LEAST_LEAD = 0.02;

export function beats(one: Row, other: Row, score: ScoreName): boolean {
  const shared = one.moments.filter((time) => other.moments.includes(time));
  const at = (row: Row, time: number): number => row[score][row.moments.indexOf(time)];
  const won = shared.filter((time) => at(one, time) < (1 - LEAST_LEAD) * at(other, time));
  return won.length > 0 && won.length >= NEARLY_ALL * shared.length;
}

/** Places, best first, each in order of the mean. All in a place beat all in every later one. */
export function rank(results: readonly Result[], score: ScoreName): Result[][] {
  const mean = ({ row }: Result): number => spread(row, score).mean;
  const sorted = results.toSorted((a, b) => mean(a) - mean(b));
  const places: Result[][] = [];
  for (const [i, result] of sorted.entries()) {
    const beatsTheRest = ({ row }: Result): boolean =>
      sorted.slice(i).every((below) => beats(row, below.row, score));
    if (sorted.slice(0, i).every(beatsTheRest)) places.push([]);
    places[places.length - 1].push(result);
  }
  return places;
}
