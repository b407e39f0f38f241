import type { Size } from '../math/geometry';
import type { Composition } from '../render/figure-renderer';
import { renderedSize } from '../render/layout';
import { resolve } from '../render/resolve';
import { textProblems } from '../render/text-problems';
import type { Diagnosis } from '../scoring/port/diagnose';
import type { ScoreRequest, RunScores } from '../scoring/score-run';
import { validateOrThrow, type RawSettings } from '../render/validate';
import type { Settings } from '../settings/spec';
import type { PairScores } from './check/pair.worker';
import { keepAddressInStep, openLink } from './links/address';
import type { Demo } from './demo';
import { messageOf, part } from '../ui/dom';
import { mountExtras } from './extras';
import { FigureState } from './figure-state';
import type { FigureHost } from './host';
import { Notices } from './notices';
import { openingSettings } from './opening';
import { mountOverlay } from './inspector/overlay';
import { isResampled } from './life-cycle/canvas-size';
import { keepZoomByInset } from './inspector/zoom-buttons';
import { Player } from './life-cycle/player';
import { motionIsOn, onMotionChange } from '../ui/site-motion';
import { guardSlidersFromSwipes } from './controls/slider-touch';
import { mountToolbar } from './controls/toolbar';
import { whenNear } from '../ui/when-near';

const RESAMPLED =
  'This browser’s page zoom resamples the figure, which adds jaggies of its own. Set it to 100% to see true pixels.';

/** A live figure. Its markup comes from src/components/Figure.astro; docs/interface.md has its methods. */
export class AaFigure extends HTMLElement implements FigureHost {
  readonly demo = JSON.parse(this.dataset.demo ?? '') as Demo;
  readonly state = new FigureState();
  readonly notices = new Notices(part(this, 'notices'));
  private readonly player = new Player(
    part(this, 'stage'),
    this.state,
    !!this.demo.guides,
    (drawn) => {
      // One more frame of a live figure changes nothing that is said about it.
      if (!drawn || this.status !== 'playing') this.showStatus();
      if (drawn) for (const listener of this.drawListeners) listener(drawn);
    },
  );
  private readonly drawListeners = new Set<(shown: Composition) => void>();
  private connection?: AbortController;
  private status = 'waiting';

  get shown(): Composition | undefined {
    return this.player.shown;
  }

  /** The settings that reproduce what is on screen; `time` is among them while it is paused. */
  get settings(): Settings {
    return { ...this.state.snapshot };
  }

  connectedCallback(): void {
    if (!this.connection) this.mount();
    this.connection = new AbortController();
    const { signal } = this.connection;
    this.player.start(signal);
    const showZoom = (): void => this.notices.show('zoom', ...(isResampled() ? [RESAMPLED] : []));
    addEventListener('resize', showZoom, { signal });
    showZoom();
  }

  disconnectedCallback(): void {
    this.connection?.abort();
  }

  async capture(settings: RawSettings = {}, size?: Size): Promise<ImageData> {
    const { div } = resolve(validateOrThrow(settings)).panes[0].values;
    const { width, height } = part(this, 'stage').getBoundingClientRect();
    const canvas = this.shown?.job.canvas ?? {
      width: Math.round(width * devicePixelRatio),
      height: Math.round(height * devicePixelRatio),
    };
    const { capture } = await import('./capture');
    return capture(settings, size ?? renderedSize(canvas, div), this.state.input);
  }

  /** Scores techniques against the truth, off screen. The figure on the page is left as it was. */
  async score(run: ScoreRequest): Promise<RunScores[]> {
    const { scoreRun } = await import('../scoring/score-run');
    return scoreRun({ input: this.state.input, ...run });
  }

  async loadImage(file: Blob): Promise<void> {
    const { loadPicture } = await import('./panels/picture/load');
    await loadPicture(this, file);
  }

  async loadShader(text: string): Promise<void> {
    await (await import('./check/load-shader')).loadShader(this, text);
  }

  /** Like `checkPort`, it works off the main thread and leaves the figure as it was. */
  async comparePictures(reference: Blob, test: Blob): Promise<PairScores> {
    return (await import('./check/pair')).comparePictures(reference, test);
  }

  async checkPort(input: Blob, output: Blob): Promise<Diagnosis> {
    return (await import('./check/port')).checkPort(input, output);
  }

  /** Changes the figure on the page. Throws, naming the setting, on an unknown name or a bad value. */
  set(changes: RawSettings): void {
    const valid = validateOrThrow({ ...this.paneChoices(), ...changes });
    const problem = textProblems(resolve(valid).panes, this.state.input).at(0);
    if (problem) throw new RangeError(problem);
    this.state.set(Object.fromEntries(Object.keys(changes).map((name) => [name, valid[name]])));
  }

  play(): void {
    this.state.setPlaying(true);
  }

  pause(): void {
    this.state.setPlaying(false);
  }

  reset(): void {
    this.notices.clear();
    for (const field of this.querySelectorAll('textarea')) field.value = field.defaultValue;
    this.state.replace({ time: 0, ...openingSettings(this.demo, devicePixelRatio) });
    this.state.setPlaying(motionIsOn() && !this.demo.still);
  }

  /** Resolves once the canvas shows the present settings in full, or cannot. The figure must be on screen. */
  async settled(): Promise<void> {
    // A resize is reported after a frame's callbacks, so look once the whole frame is over.
    do await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
    while ((!this.player.upToDate || this.awaitsPictures) && !this.player.failure);
  }

  onDraw(listener: (shown: Composition) => void): void {
    this.drawListeners.add(listener);
    if (this.shown && !this.player.linking) listener(this.shown);
  }

  private get awaitsPictures(): boolean {
    return this.demo.panePictures !== undefined && !this.state.input.panePictures;
  }

  /** The scenes and techniques of the panes, which decide what their other settings may be. */
  private paneChoices(): Settings {
    const entries = Object.entries(this.state.settings);
    return Object.fromEntries(entries.filter(([name]) => /\b(scene|technique)$/.test(name)));
  }

  private mount(): void {
    mountToolbar(this);
    mountOverlay(this);
    if (!this.demo.lab) keepZoomByInset(this);
    this.state.onChange(() => this.showStatus());
    onMotionChange((on) => this.state.setPlaying(on && !this.demo.still));
    this.reset();
    openLink(this);
    if (this.demo.lab) keepAddressInStep(this);
    whenNear(this, () => {
      mountExtras(this).catch((error: unknown) => this.notices.show('extras', messageOf(error)));
    });
  }

  private showStatus(): void {
    const { failure, shown } = this.player;
    const live = this.state.playing ? 'playing' : 'paused';
    const status = failure ? 'fallback' : shown && !this.awaitsPictures ? live : 'waiting';
    if (this.status !== status) this.dataset.state = this.status = status;
    const refusals = this.state.resolved.panes.flatMap((pane) => pane.refusals);
    this.notices.show(
      'status',
      ...(failure ? [`${failure} This is a still picture of how the figure opens.`] : []),
      ...refusals.map(({ label, reason }) => `${label} is not available as set. ${reason}`),
      ...textProblems(this.state.resolved.panes, this.state.input),
    );
  }
}

guardSlidersFromSwipes();
customElements.define('aa-figure', AaFigure);
