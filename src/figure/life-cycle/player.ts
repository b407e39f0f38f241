import { caughtUp, pause, type FrameFence } from '../../gl/frame-fence';
import { NoWebGlError } from '../../gl/gpu';
import type { Composition, FigureJob, Guides } from '../../render/figure-renderer';
import type { ViewedPane } from '../../render/pane-set';
import { needsEveryFrame, type Pane } from '../../render/resolve';
import { loadView } from '../../scoring/maps/load-view';
import { watchDeviceSize, type DeviceSize } from './canvas-size';
import { allCaughtUp, claimContext, releaseContext, wakeWaiting } from './context-pool';
import type { ContextHolder } from './context-pool';
import { messageOf, part } from '../../ui/dom';
import type { FigureState } from '../figure-state';
import { Pacer } from './pacer';
import { Surface } from './surface';

/** A lost context is replaced after these waits; one that keeps dying is given up on. */
const RETRY_MS = [50, 200, 500, 1000, 2000, 4000];
const HEALTHY_AFTER_MS = 5000;

/** The values that say what a pane does, as against the numbers that it does it with. */
function choicesOf({ specs, values }: Pane): unknown[] {
  return Object.keys(specs).map((name) => specs[name].kind !== 'number' && values[name]);
}

/** What a frame needs to know of the page. It changes only with the stage's size. */
interface Layout extends Pick<FigureJob, 'line' | 'onPhone' | 'roomForTray'> {
  readonly canvas: DeviceSize;
}

function layoutOf(stage: HTMLElement, canvas: DeviceSize): Layout {
  return {
    canvas,
    line: Math.max(1, Math.round(1.6 * devicePixelRatio)),
    // As in figure.css.
    onPhone: matchMedia('(width < 44rem)').matches,
    // The lab's picture has a height of its own.
    roomForTray: !stage.closest('.lab'),
  };
}

/** Keeps a canvas in step with a figure's state: only on screen, in a visible tab, and playing or just changed. */
export class Player implements ContextHolder {
  onScreen = false;
  shown?: Composition;
  /** Why there is no live picture. */
  failure?: string;
  /** Whether the canvas shows the present state in full. */
  upToDate = false;
  /** While the next frame waits for its programs, the targets of `shown` may be gone. */
  linking = false;
  surface?: Surface;
  private panes?: readonly ViewedPane[];
  /** The panes whose frame is being made in slices. The clock waits for it. */
  private unfinished?: readonly ViewedPane[];
  private seen: { panes?: string; choices?: string; input?: object } = {};
  private freshlyLinked = false;
  private guides?: Guides;
  private layout?: Layout;
  private request?: number;
  private losses = 0;
  private lostAt = -Infinity;
  private readonly pacer = new Pacer();

  /** `report` hears of each frame on the canvas, and of each failure and loss. */
  constructor(
    private readonly stage: HTMLElement,
    private readonly state: FigureState,
    private readonly hasGuides: boolean,
    private readonly report: (drawn?: Composition) => void,
  ) {
    state.onChange(() => this.changed());
  }

  start(signal: AbortSignal): void {
    const resized = (size: DeviceSize): void => {
      this.layout = layoutOf(this.stage, size);
      this.redraw();
    };
    watchDeviceSize(this.stage, resized, signal);
    const observer = new IntersectionObserver((entries) => {
      this.onScreen = entries[entries.length - 1].isIntersecting;
      // Only now does its poster show, and so only now is that fetched.
      if (this.onScreen) this.stage.classList.add('seen');
      if (this.onScreen && this.failure) this.redraw();
      this.wake();
      if (!this.onScreen) wakeWaiting();
    });
    observer.observe(this.stage);
    document.addEventListener('visibilitychange', () => this.wake(), { signal });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.onScreen = false;
      this.dropContext();
    });
  }

  /** Moving the wipe or the red box leaves the panes as they are, and a slider leaves their cost. */
  private changed(): void {
    const { resolved, declared, input } = this.state;
    const panes = JSON.stringify([
      declared,
      resolved.panes.map(({ prefix, values, refusals }) => [prefix, values, refusals]),
    ]);
    const choices = JSON.stringify(resolved.panes.map(choicesOf));
    const newInput = input !== this.seen.input;
    if (newInput || panes !== this.seen.panes) this.panes = undefined;
    if (newInput || choices !== this.seen.choices) this.pacer.resetBudget();
    this.seen = { panes, choices, input };
    this.redraw();
  }

  private wake(): void {
    const wanted = !this.failure && (this.state.playing || !this.upToDate);
    if (!wanted || !this.onScreen || document.hidden) this.pacer.stop();
    else this.request ??= requestAnimationFrame((now) => void this.tick(now));
  }

  giveUpSurface(): Surface | undefined {
    const { surface } = this;
    surface?.detach();
    this.surface = this.shown = undefined;
    this.upToDate = false;
    releaseContext(this);
    this.report();
    return surface;
  }

  private dropContext(): void {
    this.giveUpSurface()?.gpu.dispose();
  }

  redraw(): void {
    this.upToDate = false;
    this.failure = undefined;
    this.wake();
  }

  private async tick(now: number): Promise<void> {
    try {
      const { surface } = this;
      if (!surface) await this.openSurface();
      else if (this.onScreen && !document.hidden) {
        if (!this.panes) await this.load();
        while (surface === this.surface && (await this.draw(surface, now))) now = performance.now();
      }
    } catch (error) {
      const lost = this.surface
        ? this.surface.gpu.gl.isContextLost()
        : error instanceof NoWebGlError;
      if (lost) this.recover(error instanceof NoWebGlError ? error.message : undefined);
      else this.fail(messageOf(error));
    }
    this.request = undefined;
    this.wake();
  }

  private async openSurface(): Promise<void> {
    await allCaughtUp();
    if (!this.onScreen || document.hidden) return;
    const canvas = part<HTMLCanvasElement>(this.stage, 'canvas');
    this.surface = claimContext(this) ?? new Surface(canvas);
    this.surface.attach(canvas, () => this.recover());
    this.state.setDevice(this.surface.gpu.device);
  }

  private async load(): Promise<void> {
    const { resolved } = this.state;
    const [panes, guides] = await Promise.all([
      Promise.all(resolved.panes.map(loadView)),
      this.hasGuides ? import('../../render/ground-guides') : undefined,
      this.state.declare(),
    ]);
    this.guides = guides?.groundGuides;
    if (resolved === this.state.resolved) this.panes = panes;
  }

  /** True if the next frame is due at once: one that is slow gains nothing by waiting for a refresh. */
  private async draw(surface: Surface, now: number): Promise<boolean> {
    const { state, pacer, panes, layout } = this;
    const { renderer, fence, gpu } = surface;
    if (!panes || !layout?.canvas.width || !layout.canvas.height) return false;
    if (!this.onScreen || document.hidden) return false;
    if (!pacer.mayDraw(now, fence.pending)) {
      await this.waitFor(fence);
      return false;
    }
    const due = state.playing && this.unfinished !== panes ? pacer.framesDue(now) : 0;
    if (due > 0) state.advance(panes.some(needsEveryFrame) ? 1 : due);
    else if (this.upToDate) return false;

    const job: FigureJob = {
      ...state.input,
      ...layout,
      panes,
      view: state.resolved.view,
      time: state.time,
      guides: this.guides,
      budget: pacer.budget,
      playback: state.playing ? 'playing' : 'paused',
    };
    const composition = gpu.programs.ifLinked(() => renderer.render(job));
    const firstUse = this.freshlyLinked;
    this.freshlyLinked = !composition;
    this.upToDate = composition?.progress === 1 && !firstUse;
    this.unfinished = this.upToDate ? undefined : panes;
    if (!composition || firstUse) {
      this.linking = true;
      pacer.stop();
      // Drivers finish compiling at a program's first draw, and painting the canvas would wait for it.
      if (composition) await caughtUp(gpu.gl);
      else await gpu.programs.linkMissing(() => this.onScreen && surface === this.surface);
      return false;
    }
    // In motion, a half-made frame between two whole ones would flicker.
    const sameFigure = this.shown?.job.panes === panes && this.shown.progress === 1;
    const unseen = !this.upToDate && state.playing && sameFigure;
    if (!unseen) this.present(surface, composition, layout.canvas);
    pacer.sent(now);
    fence.mark();
    // Showing the canvas sends the frame anyway, once the page's own work is done.
    if (unseen) gpu.gl.flush();
    if (!pacer.slow) return false;
    const sleep = state.playing ? pacer.sleepThrough() : 0;
    await (sleep > 0 ? pause(sleep) : this.waitFor(fence));
    return state.playing && (unseen || pacer.slow);
  }

  /** On a timer, since each animation frame has the browser look over the whole page. */
  private async waitFor(fence: FrameFence): Promise<void> {
    const { pacer, state } = this;
    while (fence.pending) await pause(pacer.untilNextLook(performance.now(), state.playing));
    pacer.finished(performance.now());
    const rest = pacer.restUntil - performance.now();
    if (rest > 0 && (state.playing || !this.upToDate)) await pause(rest);
  }

  private present({ renderer, canvas }: Surface, composition: Composition, size: DeviceSize): void {
    renderer.present(composition);
    // Left to fill its box, a canvas whose size was only worked out would be resampled.
    if (size !== this.shown?.job.canvas) {
      canvas.style.width = size.exact ? '' : `${size.width / devicePixelRatio}px`;
      canvas.style.height = size.exact ? '' : `${size.height / devicePixelRatio}px`;
    }
    this.shown = composition;
    this.linking = false;
    this.report(composition);
  }

  private recover(reason = 'The browser took the graphics context away.'): void {
    const now = performance.now();
    this.losses = now - this.lostAt > HEALTHY_AFTER_MS ? 0 : this.losses + 1;
    this.lostAt = now;
    this.failure = reason;
    this.dropContext();
    if (this.losses < RETRY_MS.length) setTimeout(() => this.redraw(), RETRY_MS[this.losses]);
  }

  private fail(reason: string): void {
    this.failure = reason;
    this.shown = undefined;
    this.report();
  }
}
