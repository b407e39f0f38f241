/** Picture space: rendered pixels from the top left corner, y down. Pixel (i, j) spans [i, i+1] × [j, j+1]. */

export type Point = readonly [x: number, y: number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function isSameRect(a?: Rect, b?: Rect): boolean {
  return a?.x === b?.x && a?.y === b?.y && a?.width === b?.width && a?.height === b?.height;
}

export function intersect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

export function corners({ x, y, width, height }: Rect): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

export function polygonArea(polygon: readonly Point[]): number {
  if (polygon.length < 3) return 0;
  // Measured from the first vertex, so that a small polygon far from the origin keeps its digits.
  const [originX, originY] = polygon[0];
  let twiceArea = 0;
  for (let i = 2; i < polygon.length; i++) {
    const [ax, ay] = polygon[i - 1];
    const [bx, by] = polygon[i];
    twiceArea += (ax - originX) * (by - originY) - (bx - originX) * (ay - originY);
  }
  return Math.abs(twiceArea) / 2;
}

/** The part of a polygon where the linear function `side` is not positive. */
export function clipPolygon(polygon: readonly Point[], side: (point: Point) => number): Point[] {
  const kept: Point[] = [];
  polygon.forEach((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    const fromSide = side(from);
    const toSide = side(to);
    if (fromSide <= 0) kept.push(from);
    if (fromSide * toSide < 0) {
      const t = fromSide / (fromSide - toSide);
      kept.push([from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])]);
    }
  });
  return kept;
}
