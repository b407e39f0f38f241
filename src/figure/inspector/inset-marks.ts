/** Where the marks of a strongly zoomed inset lie: the pixel grid, the true outline and the samples. */
import type { Point } from '../../math/geometry';
import { between, outline } from '../../measure/outline';
import type { ShownPane } from '../../render/figure-renderer';
import { toPicture, type Inspection } from '../../render/layout';

/** Each is a list of lines through points of the picture. A dot is a very short one. */
export type Marks = Readonly<
  Record<'grid' | 'coarseGrid' | 'outline' | 'samples' | 'picked', Point[][]>
>;

/** A canvas may leave out a line of no length. */
const DOT = 0.002;

function range(from: number, to: number): number[] {
  const first = Math.floor(from);
  return Array.from({ length: Math.ceil(to) - first + 1 }, (_, i) => first + i);
}

function closed(polygon: readonly Point[]): Point[] {
  return [...polygon, ...polygon.slice(0, 1)];
}

export function marksOf(
  { pane, moment }: ShownPane,
  { inset, placement, centre }: Inspection,
): Marks {
  const [x, y] = toPicture(placement, [inset.x, inset.y]);
  const side = inset.width / placement.scale;
  const lines = (from: number, size: number): number[] => range(from / size, (from + side) / size);
  const grid = (size: number): Point[][] => [
    ...lines(x, size).map((i): Point[] => [
      [i * size, y],
      [i * size, y + side],
    ]),
    ...lines(y, size).map((j): Point[] => [
      [x, j * size],
      [x + side, j * size],
    ]),
  ];
  // An upscaler draws the scene on a second, coarser grid, and takes its samples there.
  const scale = pane.passes.renderScale?.(pane.values) ?? 1;

  // Outlines close along their bounds, so those are kept out of sight.
  const bounds = { x: x - 1, y: y - 1, width: side + 2, height: side + 2 };
  const shapes = (pane.drawer.drawing?.(moment).layers ?? [])
    .flatMap(({ shape }) => outline(shape, bounds))
    .map((polygon) => between(between(polygon, 0, x - 1, x + side + 1), 1, y - 1, y + side + 1));

  const [left, top] = centre.map(Math.floor);
  const positions = pane.passes.samplePositions?.(pane.values) ?? [];
  // Dense patterns are shown in one pixel only, or they would hide the picture.
  const pixels =
    positions.length > 16
      ? [[left, top].map((along) => Math.floor(along / scale))]
      : lines(x, scale).flatMap((i) => lines(y, scale).map((j) => [i, j]));
  const dots = pixels.flatMap(([i, j]) =>
    positions.map(([u, v]): Point => [(i + u) * scale, (j + v) * scale]),
  );

  return {
    grid: grid(1),
    coarseGrid: scale > 1 ? grid(scale) : [],
    outline: [...shapes.map(closed), ...(pane.drawer.borderLines?.(moment, bounds) ?? [])],
    samples: dots.map(([u, v]) => [
      [u, v],
      [u + DOT, v],
    ]),
    picked: [
      closed([
        [left, top],
        [left + 1, top],
        [left + 1, top + 1],
        [left, top + 1],
      ]),
    ],
  };
}
