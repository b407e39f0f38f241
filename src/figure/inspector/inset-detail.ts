/** Draws the marks over a strongly zoomed inset, and writes out the values of its middle pixel. */
import { ReadBackError } from '../../gl/read-back';
import { css } from '../../math/colour';
import type { Point } from '../../math/geometry';
import type { Composition, ShownPane } from '../../render/figure-renderer';
import { DETAIL_ZOOM, type Inspection } from '../../render/layout';
import { FRAME } from '../../scenes/palette';
import { pixelValues } from '../../scoring/pixel-values';
import { part, setText } from '../../ui/dom';
import { element } from '../../ui/markup';
import { followFrames } from '../controls/follow-frames';
import type { FigureHost } from '../host';
import { marksOf, type Marks } from './inset-marks';
import { children, cover } from './overlay';

/** Reading a pixel back waits for the GPU, so a playing figure does it only every so many frames. */
const READ_EVERY = 15;

/** In CSS pixels. */
type Stroke = readonly [colour: string, width: number];

/** From the bottom up. A dark halo under a light line shows on any picture. */
const STROKES: readonly (readonly [keyof Marks, ...Stroke[]])[] = [
  ['grid', ['#8894a880', 1]],
  ['coarseGrid', ['#0008', 3], ['#f4efe6', 1]],
  ['outline', ['#000a', 3.5], ['#5ee6ff', 1.5]],
  ['samples', ['#000', 5], ['#fff', 3]],
  ['picked', [css(FRAME.red), 2.5]],
];

/** On a canvas, since a changing SVG has the browser lay out and repaint the page on every frame. */
function drawMarks(
  canvas: HTMLCanvasElement,
  marks: Marks,
  { inset, placement }: Inspection,
): void {
  if (canvas.width !== inset.width || canvas.height !== inset.height) {
    Object.assign(canvas, { width: inset.width, height: inset.height });
  }
  const pen = canvas.getContext('2d');
  if (!pen) return;
  const { origin, scale } = placement;
  const [left, top] = [origin[0] - inset.x, origin[1] - inset.y];
  pen.clearRect(0, 0, inset.width, inset.height);
  pen.lineCap = 'round';
  for (const [name, ...strokes] of STROKES) {
    pen.beginPath();
    for (const line of marks[name]) {
      line.forEach(([x, y], i) => pen[i ? 'lineTo' : 'moveTo'](left + scale * x, top + scale * y));
    }
    for (const [colour, width] of strokes) {
      pen.strokeStyle = colour;
      pen.lineWidth = width * devicePixelRatio;
      pen.stroke();
    }
  }
}

function blankDetail(): Element {
  const marks = element('canvas', { 'aria-hidden': 'true' });
  return element('div', { class: 'inset-detail' }, marks, element('p'));
}

function levels([r, g, b]: readonly number[]): string {
  return r === g && g === b ? String(r) : `${r} ${g} ${b}`;
}

function valuesInWords(pane: ShownPane, point: Point): string {
  try {
    const { drawn, truth } = pixelValues(pane, point);
    return `drawn ${levels(drawn)}${truth ? `\ntrue  ${levels(truth)}` : ''}`;
  } catch (error) {
    if (error instanceof ReadBackError) return 'this browser\nhides values';
    throw error;
  }
}

function detailed({ panes, job }: Composition): { pane: ShownPane; inspection: Inspection }[] {
  if (job.view.zoom < DETAIL_ZOOM) return [];
  return panes.flatMap((pane) => (pane.inspection ? { pane, inspection: pane.inspection } : []));
}

export function mountInsetDetail(host: FigureHost): void {
  const holder = part(host, 'insets');
  host.onDraw((shown) => {
    const insets = detailed(shown);
    children(holder, insets.length, blankDetail).forEach((detail, i) => {
      const { pane, inspection } = insets[i];
      cover(detail, inspection.inset, shown.job.canvas);
      drawMarks(detail.children[0] as HTMLCanvasElement, marksOf(pane, inspection), inspection);
    });
  });
  const readValues = (shown: Composition): void =>
    detailed(shown).forEach(({ pane, inspection }, i) => {
      setText(holder.children[i].children[1], valuesInWords(pane, inspection.centre));
    });
  followFrames(host, readValues, READ_EVERY);
}
