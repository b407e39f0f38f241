/** Scores any scene through any technique against the truth, over a run of frames, off screen. */
import { Store } from '../gl/store';
import type { Size } from '../math/geometry';
import { lacksTruth } from '../render/common-settings';
import { loadPane } from '../render/load-pane';
import { checkSize, offscreenGpu, paneOrThrow } from '../render/offscreen';
import type { PaneJob, ReaderInput } from '../render/pane-renderer';
import type { RawSettings } from '../render/validate';
import { FRAMES_PER_SECOND } from '../scenes/scene';
import { quote } from '../settings/check';
import { checkReadBack } from './check-read-back';
import { inSlices, PaneReader } from './pane-reader';
import { RunTally, tallyFlip, tallyFrame, type DrawnCase, type TalliedScores } from './run-tally';
import { truePicture, truthKey, truthKind, type KeptTruth, type TruthKind } from './truth';

export const SCORE_SAMPLES = 256;

/**
 * The edge error and flicker that the truth's own noise can account for, in levels. An exact truth
 * has none, but no 8-bit picture gets nearer to it than this. Never rank by a smaller difference.
 */
export const NOISE_FLOOR = { exact: 0.5, reference: 2 } as const;

const TRUTH_SAMPLES = [64, 256, 1024, 4096];

export interface RunScores extends TalliedScores {
  readonly truth: TruthKind;
  /** How many frames have been scored so far. */
  readonly frames: number;
}

export interface ScoreRequest {
  /** One set of settings for each score, as `capture` takes them. `time` is that of the first frame. */
  readonly cases: readonly RawSettings[];
  /** In rendered pixels: one for all, or one for each case. */
  readonly size: Size | readonly Size[];
  /** At 60 a second. */
  readonly frames: number;
  /** Where the truth is not exact: 64, 256, 1024 or 4096. With 64, double the noise floor. */
  readonly truthSamples?: number;
  /** FLIP takes longest, so it can be left to the first of every so many frames. */
  readonly flipEvery?: number;
  /** For a run whose cases share one truth: where each frame's may be kept. */
  readonly keptTruth?: (frame: number) => KeptTruth;
  /** Settings that change from frame to frame, besides the time. */
  readonly vary?: (frame: number) => RawSettings;
  /** Shader edits reach the techniques, and never the truth. */
  readonly input?: ReaderInput;
  /** Rejects the run with the signal's reason. */
  readonly signal?: AbortSignal;
  /** The share that is done, and the scores of the frames finished so far, if there are any. */
  readonly onProgress?: (done: number, scores: readonly RunScores[]) => void;
}

function checkRequest({ frames, flipEvery = 1, truthSamples = SCORE_SAMPLES }: ScoreRequest): void {
  if (!Number.isInteger(frames) || frames < 1) {
    throw new RangeError(`A run needs a whole number of frames, not ${quote(frames)}.`);
  }
  if (!Number.isInteger(flipEvery) || flipEvery < 1) {
    throw new RangeError(`“flipEvery” must be a whole number from 1, not ${quote(flipEvery)}.`);
  }
  if (!TRUTH_SAMPLES.includes(truthSamples)) {
    const allowed = TRUTH_SAMPLES.join(', ');
    throw new RangeError(`“truthSamples” must be one of ${allowed}, not ${quote(truthSamples)}.`);
  }
}

/** Keeps its targets from run to run; one run at a time. Dispose of it afterwards. */
export class Scorer {
  readonly gpu = offscreenGpu();
  private readonly store = new Store(this.gpu.gl);
  private readonly pictures: PaneReader[] = [];
  private readonly truths: PaneReader[] = [];

  /** Cases that differ only in their technique share one truth, so score them together. */
  async score(run: ScoreRequest): Promise<RunScores[]> {
    return (await this.play(run)).scores;
  }

  /** The same run, for those who want its frames one by one. */
  async tally(run: ScoreRequest): Promise<RunTally[]> {
    return (await this.play(run)).tallies;
  }

  dispose(): void {
    for (const owner of [this.store, ...this.pictures, ...this.truths]) owner.dispose();
  }

  private async play(run: ScoreRequest): Promise<{ scores: RunScores[]; tallies: RunTally[] }> {
    checkRequest(run);
    const { frames, cases, signal, onProgress, flipEvery = 1, truthSamples = SCORE_SAMPLES } = run;
    for (const unused of this.pictures.splice(cases.length)) unused.dispose();
    for (const reader of [...this.pictures, ...this.truths]) reader.forgetCost();
    await checkReadBack(this.gpu, this.store);
    const tallies = cases.map(() => new RunTally());
    let scores: RunScores[] = [];
    for (let frame = 0; frame < frames; frame++) {
      const jobs = await this.jobs(run, frame);
      const keys = jobs.map((job) => `${truthKey(job)} ${job.time}`);
      const distinct = [...new Set(keys)];
      for (const unused of this.truths.splice(distinct.length)) unused.dispose();
      for (const [index, key] of distinct.entries()) {
        const reader = (this.truths[index] ??= new PaneReader(this.gpu));
        const report = (share: number): void =>
          onProgress?.((frame + (index + share) / distinct.length) / frames, scores);
        const truth = await truePicture(
          jobs[keys.indexOf(key)],
          truthSamples,
          reader,
          { signal, onProgress: report },
          run.keptTruth?.(frame),
        );
        const drawn: DrawnCase[] = [];
        for (const [i, job] of jobs.entries()) {
          if (keys[i] !== key) continue;
          const picture = await (this.pictures[i] ??= new PaneReader(this.gpu)).read(job, {
            signal,
          });
          drawn.push({ job, picture, tally: tallies[i] });
        }
        await inSlices(tallyFrame(drawn, truth), signal);
        if (frame % flipEvery === 0) await inSlices(tallyFlip(drawn, truth), signal);
      }
      signal?.throwIfAborted();
      if (this.gpu.gl.isContextLost()) throw new Error('The graphics context was lost. Try again.');
      scores = jobs.map(({ pane }, i) => {
        return { ...tallies[i].scores, truth: truthKind(pane), frames: frame + 1 };
      });
      onProgress?.((frame + 1) / frames, scores);
    }
    return { scores, tallies };
  }

  private jobs({ cases, size, vary, input }: ScoreRequest, frame: number): Promise<PaneJob[]> {
    const { device } = this.gpu;
    const made = cases.map(async (settings, i): Promise<PaneJob> => {
      const asked = { ...settings, ...vary?.(frame), view: 'picture', stage: 'result' };
      const { pane, time } = await paneOrThrow(asked, device, input);
      const reason = lacksTruth(pane.scene, device);
      if (reason) throw new RangeError(`This scene cannot be scored. ${reason}`);
      const ownSize = 'width' in size ? size : size[i];
      checkSize(ownSize, device.maxTextureSize);
      const now = time + frame / FRAMES_PER_SECOND;
      return { ...input, pane: await loadPane(pane), size: ownSize, time: now, budget: 1 };
    });
    return Promise.all(made);
  }
}

/** The scores of each case. Rejects, saying why, on bad settings or a scene with no truth. */
export async function scoreRun(run: ScoreRequest): Promise<RunScores[]> {
  const scorer = new Scorer();
  try {
    return await scorer.score(run);
  } finally {
    scorer.dispose();
  }
}
