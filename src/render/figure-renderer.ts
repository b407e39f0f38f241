import present from '@shaders/views/present.frag';
import type { Draw, Gpu } from '../gl/gpu';
import type { Target } from '../gl/target';
import type { Colour } from '../math/colour';
import { intersect, isSameRect, type Point, type Rect, type Size } from '../math/geometry';
import { FRAME, INK } from '../scenes/palette';
import type { Playback } from '../techniques/technique';
import type { View } from './common-settings';
import { arrange, forPhone, inspect, keepInView, pan, renderedSize, toPicture } from './layout';
import type { Inspection, Placement, Slot } from './layout';
import type { PaneRenderer, ReaderInput, RenderedPane } from './pane-renderer';
import { PaneSet, type ViewedPane } from './pane-set';

/** What to paint over a pane, beneath its red box and its inset. */
export type Guides = (shown: ShownPane, job: FigureJob) => Draw | undefined;

export interface FigureJob extends ReaderInput {
  readonly panes: readonly ViewedPane[];
  readonly view: View;
  readonly time: number;
  /** In device pixels. */
  readonly canvas: Size;
  /** The width of borders, in device pixels. */
  readonly line: number;
  /** Insets must leave most of a small picture in view. */
  readonly onPhone?: boolean;
  readonly roomForTray?: boolean;
  readonly budget: number;
  readonly playback?: Playback;
  readonly guides?: Guides;
}

export interface ShownPane extends RenderedPane, Slot {
  readonly renderer: PaneRenderer;
  readonly placement: Placement;
  readonly inspection?: Inspection;
}

/** One frame of a figure: its pictures, and where everything goes. */
export interface Composition {
  readonly job: FigureJob;
  readonly panes: readonly ShownPane[];
  /** That of the slowest pane. */
  readonly progress: number;
}

function boxCentre(shown: ShownPane, view: View): Point {
  const { pane, moment, frame, placement } = shown;
  const middle: Point = [frame.x + frame.width / 2, frame.y + frame.height / 2];
  const riding = pane.scene.traits.pixels
    ? toPicture(placement, middle)
    : pane.drawer.focus(moment);
  const x = view.boxX === undefined ? riding[0] : view.boxX * moment.width;
  const y = view.boxY === undefined ? riding[1] : view.boxY * moment.height;
  return keepInView([x, y], frame, moment, placement);
}

function grown({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** The picture that a difference view subtracts. */
function otherOf({ job, panes }: Composition): Target | undefined {
  return job.view.compare === 'difference' ? panes[1].target : undefined;
}

function copying(picture: Target, other?: Target): Draw {
  const defines = {
    PICTURE_HOLDS_LIGHT: picture.space === 'linear',
    DIFFERENCE: other !== undefined,
    OTHER_HOLDS_LIGHT: other?.space === 'linear',
  };
  return { target: null, fragment: present, defines };
}

/** Panes + view → canvas. */
export class FigureRenderer {
  private readonly set: PaneSet;
  private canvasHeight = 0;
  private laidOut?: { from: readonly unknown[]; slots: readonly Slot[] };

  constructor(private readonly gpu: Gpu) {
    this.set = new PaneSet(gpu);
  }

  /** Renders the panes off screen and lays them out. */
  render(job: FigureJob): Composition {
    const { view, line } = job;
    const slots = this.slotsFor(job);
    const jobs = job.panes.map((pane, i) => {
      const picture = job.panePictures?.at(i)?.picture ?? job.picture;
      return { ...job, pane, picture, size: renderedSize(slots[i].frame, pane.values.div) };
    });
    const panes = this.set.render(jobs).map((rendered, i): ShownPane => {
      const [slot, { pane }] = [slots[i], rendered];
      const [{ frame }, scale] = [slot, pane.values.div];
      // An upscaler may hand a finished picture back larger than it was.
      const { width, height } = rendered.target;
      const moment = { ...rendered.moment, width, height };
      const placement: Placement = pane.scene.traits.pixels
        ? pan(frame, moment, scale, view)
        : { origin: [frame.x, frame.y], scale };
      const shown = { ...rendered, ...slot, moment, renderer: this.set.renderer(i), placement };
      if (!view.inspector || slot.visible.width === 0) return shown;
      const inspection = inspect(slot, placement, boxCentre(shown, view), view.zoom, line);
      return { ...shown, inspection };
    });
    const composition = {
      job,
      panes,
      progress: Math.min(...panes.map(({ progress }) => progress)),
    };
    // Asked for now, these are linked with the panes' own, and painting never has to wait.
    for (const shown of panes) {
      this.gpu.programFor(copying(shown.target, otherOf(composition)));
      const guides = job.guides?.(shown, job);
      if (guides) this.gpu.programFor(guides);
    }
    return composition;
  }

  /** Frees all that the panes hold. It can render again afterwards. */
  dispose(): void {
    this.set.dispose();
  }

  /** Paints a composition on the canvas. */
  present(composition: Composition): void {
    const { job, panes } = composition;
    const { canvas } = this.gpu.gl;
    const { width, height } = job.canvas;
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    this.canvasHeight = height;
    const other = otherOf(composition);

    this.fill({ x: 0, y: 0, width, height }, FRAME.divider);
    // The last row of a grid may be short.
    const last = panes[panes.length - 1].frame;
    const x = last.x + last.width + job.line;
    if (width - x >= last.width) this.fill({ ...last, x, width: width - x }, INK.night);
    for (const { tray } of panes) if (tray) this.fill(tray, INK.night);
    for (const shown of panes) {
      this.copy(shown.target, shown.placement, shown.visible, other);
      const guides = job.guides?.(shown, job);
      if (guides) this.gpu.draw({ ...guides, scissor: this.flip(shown.visible) });
    }
    if (job.view.compare === 'wipe') {
      const { visible: left, frame } = panes[0];
      const divider = { ...frame, x: left.width, width: job.line };
      this.ring(divider, Math.ceil(job.line / 2), frame, FRAME.keyline);
    }
    let boxed: Rect | undefined;
    for (const { inspection, frame } of panes) {
      // The panes of a wipe have their boxes in the same place.
      if (!inspection || isSameRect(boxed, inspection.box)) continue;
      this.border((boxed = inspection.box), job.line, frame);
    }
    for (const { inspection, frame, tray = frame, target } of panes) {
      if (!inspection) continue;
      this.mount(inspection.inset, job.line, tray);
      this.copy(target, inspection.placement, inspection.inset, other);
    }
  }

  /** The same from one frame of a playing figure to the next. */
  private slotsFor({
    canvas,
    view,
    panes,
    line,
    onPhone,
    roomForTray,
  }: FigureJob): readonly Slot[] {
    const from = [canvas, view, panes.length, line, onPhone, roomForTray];
    if (!this.laidOut?.from.every((value, i) => value === from[i])) {
      const whole = arrange(canvas, view, panes.length, line);
      this.laidOut = { from, slots: onPhone ? forPhone(whole, view, roomForTray) : whole };
    }
    return this.laidOut.slots;
  }

  /** The canvas counts rows from the bottom. */
  private flip({ x, y, width, height }: Rect): Rect {
    return { x, y: this.canvasHeight - y - height, width, height };
  }

  private fill(rect: Rect, colour: Colour): void {
    this.gpu.fill([this.flip(rect)], colour);
  }

  /** A red line just outside `rect`, with a dark keyline so that it shows on a busy picture. */
  private border(rect: Rect, line: number, within: Rect): void {
    this.ring(rect, line + Math.ceil(line / 2), within, FRAME.keyline);
    this.ring(rect, line, within, FRAME.red);
  }

  /** The same border for what is about to be painted over, which can lie on two whole rectangles. */
  private mount(rect: Rect, line: number, within: Rect): void {
    this.fill(intersect(grown(rect, line + Math.ceil(line / 2)), within), FRAME.keyline);
    this.fill(intersect(grown(rect, line), within), FRAME.red);
  }

  private ring(rect: Rect, line: number, within: Rect, colour: Colour): void {
    const { x, y, width, height } = grown(rect, line);
    const sides = [
      { x, y, width, height: line },
      { x, y: y + height - line, width, height: line },
      { x, y, width: line, height },
      { x: x + width - line, y, width: line, height },
    ];
    this.gpu.fill(
      sides.map((side) => this.flip(intersect(side, within))),
      colour,
    );
  }

  private copy(picture: Target, { origin, scale }: Placement, into: Rect, other?: Target): void {
    if (into.width === 0) return;
    this.gpu.draw({
      ...copying(picture, other),
      scissor: this.flip(into),
      uniforms: {
        uPicture: picture.texture,
        uOther: other?.texture,
        uCanvasHeight: this.canvasHeight,
        uOrigin: new Int32Array(origin),
        uScale: scale,
      },
    });
  }
}
