/** The browser's half of `npm run scoreboard`: records what is missing, a step at a time. */
import { Scorer } from '../score-run';
import { measureSharpness } from '../sharpness';
import { emptyRow, rounded, rowOf, settingsOf, withMoment, withRow, withSighting } from './board';
import type { Board, Entrant, Recording, Row } from './board';
import { CostCounter } from './count-cost';
import { byTechnique, scoreMoment, type TruthCache } from './score-moment';
import { select, type Selection } from './selection';
import { momentsIn, type Stretch } from './stretches';
import { surveyStretch, withFlipAtEnds } from './survey';
import type { Trial } from './trials';
import { reversalsOf, verdictsIn } from './verdicts';

export interface RecordRequest {
  /** Techniques, scenes and trials. None of a kind means all of that kind. */
  readonly names: readonly string[];
  /** Start again even if the last recording was left unfinished. */
  readonly fresh: boolean;
  /** Stop before a step that would run past this. */
  readonly seconds: number;
}

export interface Disk {
  readonly truths: TruthCache;
  /** Those whose names start so. */
  dropTruths(start: string): Promise<void>;
  save(technique: string, recording: Recording): Promise<void>;
  say(line: string): Promise<void>;
}

/** One of a trial's moments, or a stretch of its survey, for the techniques that lack it. */
type Step = { readonly trial: Trial; readonly ids: readonly string[] } & (
  { readonly time: number } | { readonly stretch: Stretch }
);

function missing({ entrants, trials }: Selection): Step[] {
  const lacking = (trial: Trial, has: (row: Row) => boolean): string[] =>
    entrants.flatMap((entrant) => {
      const row = rowOf(entrant, trial);
      return entrant.refusals[trial.scene] || (row && has(row)) ? [] : entrant.id;
    });
  const moments = trials.flatMap((trial) =>
    trial.moments.map((time) => {
      return { trial, time, ids: lacking(trial, (row) => row.moments.includes(time)) };
    }),
  );
  const stretches = trials.flatMap((trial) =>
    trial.survey.map((stretch, i) => {
      const before = momentsIn(trial.survey.slice(0, i));
      return { trial, stretch, ids: lacking(trial, (row) => (row.survey?.moments ?? 0) > before) };
    }),
  );
  return [...moments, ...stretches].filter(({ ids }) => ids.length > 0);
}

async function startAgain(selection: Selection, disk: Disk): Promise<Selection> {
  const { trials, namesTechniques } = selection;
  // A change to a technique leaves the truth as it was.
  if (!namesTechniques) for (const { truthName } of trials) await disk.dropTruths(truthName);
  const entrants = selection.entrants.map((entrant) => ({
    ...entrant,
    sharpness: selection.namesTrials ? entrant.sharpness : undefined,
    rows: entrant.rows.filter((row) => !trials.some(({ id }) => id === row.trial)),
  }));
  return { ...selection, entrants };
}

class Recorder {
  private readonly scorer = new Scorer();
  private readonly counter = new CostCounter();

  constructor(
    private readonly entrants: Map<string, Entrant>,
    private readonly disk: Disk,
  ) {}

  async keep(entrant: Entrant): Promise<void> {
    const { id, settings, sharpness, rows } = entrant;
    const { renderer } = this.counter.device;
    this.entrants.set(id, entrant);
    await this.disk.save(id, { renderer, settings, sharpness, rows });
  }

  async addSharpness(): Promise<void> {
    for (const entrant of this.entrants.values()) {
      const { id, settings, sharpness, refusals } = entrant;
      if (sharpness || refusals.grating) continue;
      const [{ still, moving }] = await measureSharpness([
        { technique: id, blend: 'linear', ...settings },
      ]);
      await this.keep({
        ...entrant,
        sharpness: { still: rounded(still), moving: rounded(moving) },
      });
    }
  }

  /** Resolves to what it did, in words. */
  async add(step: Step): Promise<string> {
    const entrants = [...this.entrants.values()].filter(({ id }) => step.ids.includes(id));
    if ('time' in step) {
      await this.addMoment(step.trial, step.time, entrants);
      return `at ${step.time} s`;
    }
    await this.addStretch(step.trial, step.stretch, entrants);
    return `for ${step.stretch.length} frames from frame ${step.stretch.start}`;
  }

  private async addMoment(trial: Trial, time: number, entrants: Board): Promise<void> {
    const { truths } = this.disk;
    const scores = await scoreMoment(this.scorer, { trial, time, entrants, truths });
    for (const [i, entrant] of entrants.entries()) {
      const settings = { ...settingsOf(trial, entrant), time: trial.moments[1] };
      const row =
        rowOf(entrant, trial) ?? emptyRow(trial, await this.counter.count(settings, trial.size));
      await this.keep(withRow(entrant, withMoment(row, time, scores[i])));
    }
  }

  private async addStretch(trial: Trial, stretch: Stretch, entrants: Board): Promise<void> {
    const { truths } = this.disk;
    const sightings = await surveyStretch(this.scorer, stretch, { trial, entrants, truths });
    for (const { frame, scores } of sightings) {
      for (const reversal of reversalsOf(verdictsIn(trial), byTechnique(entrants, scores))) {
        await this.disk.say(`A verdict is reversed at frame ${frame}. ${reversal}`);
      }
    }
    for (const [i, entrant] of entrants.entries()) {
      let row = rowOf(entrant, trial);
      if (!row) throw new Error(`${entrant.id} has no row in ${trial.id} to survey.`);
      for (const { frame, scores } of sightings) row = withSighting(row, frame, scores[i]);
      if (trial.flipAtEnds && stretch === trial.survey.at(-1)) {
        row = await withFlipAtEnds(this.scorer, entrant, row, { trial, truths });
      }
      await this.keep(withRow(entrant, row));
    }
  }
}

/** Resolves to how many steps are still to do. */
export async function record(
  { names, fresh, seconds }: RecordRequest,
  disk: Disk,
): Promise<number> {
  let selection = select(names);
  for (const id of selection.absent)
    await disk.say(`${id} declares no “shipped”, so it has no rows.`);
  // To name what is complete is to ask for it again.
  const again = fresh || (names.length > 0 && missing(selection).length === 0);
  if (again) selection = await startAgain(selection, disk);
  const recorder = new Recorder(new Map(selection.entrants.map((each) => [each.id, each])), disk);
  if (again) for (const entrant of selection.entrants) await recorder.keep(entrant);

  const now = (): number => performance.now() / 1000;
  const end = now() + seconds;
  await recorder.addSharpness();
  const steps = missing(selection);
  let took = 0;
  for (const [done, step] of steps.entries()) {
    const start = now();
    if (start + took > end) return steps.length - done;
    const when = await recorder.add(step);
    took = now() - start;
    const what = `${step.trial.id} ${when}: ${step.ids.length} scored`;
    await disk.say(`${done + 1}/${steps.length} ${what} in ${took.toFixed(1)} s`);
  }
  return 0;
}
