/** The HTML over the canvas: pane labels, and handles for the red box and the wipe. */
import type { Rect, Size } from '../../math/geometry';
import type { Composition } from '../../render/figure-renderer';
import { DETAIL_ZOOM } from '../../render/layout';
import { paneTitle, type Pane } from '../../render/resolve';
import { part, setText } from '../../ui/dom';
import { element } from '../../ui/markup';
import { bindBox, bindStage } from './gestures';
import type { FigureHost } from '../host';

const covered = new WeakMap<HTMLElement, string>();

/** Lays an element over a rectangle of the canvas. */
export function cover(covering: HTMLElement, rect: Rect, canvas: Size): void {
  const place = `${rect.x} ${rect.y} ${rect.width} ${rect.height} ${canvas.width} ${canvas.height}`;
  if (covered.get(covering) === place) return;
  covered.set(covering, place);
  const { style } = covering;
  style.left = `${(100 * rect.x) / canvas.width}%`;
  style.top = `${(100 * rect.y) / canvas.height}%`;
  style.width = `${(100 * rect.width) / canvas.width}%`;
  style.height = `${(100 * rect.height) / canvas.height}%`;
}

/** Gives `parent` exactly `count` children. */
export function children(parent: Element, count: number, make: () => Element): HTMLElement[] {
  while (parent.children.length > count) parent.lastElementChild?.remove();
  while (parent.children.length < count) parent.append(make());
  return [...parent.children] as HTMLElement[];
}

export function paneLabel({ demo }: FigureHost, pane: Pane, index: number): string {
  // A demo's own label holds only while the pane runs the technique that it was written for.
  const asWritten = pane.technique.id === (demo.settings[`${pane.prefix}technique`] ?? 'none');
  return (asWritten ? demo.labels?.[index] : undefined) ?? paneTitle(pane);
}

function label(host: FigureHost, { panes, job }: Composition, index: number): string {
  return job.view.compare === 'difference'
    ? `Difference × 4: ${panes.map((shown) => paneTitle(shown.pane)).join(' and ')}`
    : (job.panePictures?.at(index)?.label ?? paneLabel(host, panes[index].pane, index));
}

function placeLabels(host: FigureHost, shown: Composition): void {
  const { panes, job } = shown;
  const count = panes.length > 1 ? panes.length : 0;
  const make = (): Element => element('div', {}, element('span'));
  children(part(host, 'labels'), count, make).forEach((holder, i) => {
    cover(holder, panes[i].visible, job.canvas);
    holder.hidden = panes[i].visible.width === 0;
    holder.classList.toggle('at-end', job.view.compare === 'wipe' && i === 1);
    setText(holder.children[0], label(host, shown, i));
  });
}

/** In CSS pixels. A handle is unseen and reaches this far past its box, so in motion it may lag as far. */
const HANDLE_REACH = 4;

function isNear(before: Rect, box: Rect): boolean {
  return Math.hypot(before.x - box.x, before.y - box.y) < HANDLE_REACH * devicePixelRatio;
}

function placeBoxes(host: FigureHost, holder: Element, boxes: Rect[], canvas: Size): void {
  const make = (): Element => {
    // All the boxes move as one, so only the first takes the keyboard.
    const box = holder.children.length
      ? element('div', { class: 'red-box', 'aria-hidden': 'true' })
      : element('div', {
          class: 'red-box',
          tabindex: '0',
          role: 'application',
          'aria-label': 'Red box. Arrow keys move it, plus and minus zoom, Escape lets it ride.',
        });
    bindBox(host, box);
    return box;
  };
  children(holder, boxes.length, make).forEach((handle, i) => {
    const box = boxes[i];
    cover(handle, { ...box, x: 0, y: 0 }, canvas);
    // A transform, unlike `left` and `top`, moves it without a layout or a repaint of the page.
    handle.style.transform = `translate(${(100 * box.x) / box.width}%, ${(100 * box.y) / box.height}%)`;
  });
}

function boxesOf({ panes, job }: Composition): Rect[] {
  const boxes = panes.flatMap(({ inspection }) => inspection?.box ?? []);
  return job.view.compare === 'side' ? boxes : boxes.slice(0, 1);
}

export function mountOverlay(host: FigureHost): void {
  const wipe = part(host, 'wipe');
  const boxes = part(host, 'boxes');
  const progress = part<HTMLProgressElement>(host, 'progress');
  let detailRequested = false;
  let placed: unknown[] = [];
  let handled: Rect[] = [];
  bindStage(host);
  host.onDraw((shown) => {
    const { view, panes, canvas, playback } = shown.job;
    const now = [view, panes, canvas, shown.progress];
    const onlyTimeMoved = now.every((value, i) => value === placed[i]);
    placed = now;
    const rects = boxesOf(shown);
    const mayLag =
      onlyTimeMoved && playback === 'playing' && !boxes.contains(document.activeElement);
    if (mayLag && rects.every((box, i) => isNear(handled[i], box))) return;
    placeBoxes(host, boxes, (handled = rects), canvas);
    if (onlyTimeMoved) return;
    placeLabels(host, shown);
    wipe.hidden = view.compare !== 'wipe';
    wipe.style.left = `${100 * view.wipe}%`;
    wipe.style.top = `${(50 * shown.panes[0].frame.height) / shown.job.canvas.height}%`;
    wipe.ariaValueNow = String(Math.round(100 * view.wipe));
    progress.hidden = shown.progress === 1;
    progress.value = shown.progress;
    if (view.zoom >= DETAIL_ZOOM && !detailRequested) {
      detailRequested = true;
      void import('./inset-detail').then(({ mountInsetDetail }) => mountInsetDetail(host));
    }
  });
}
