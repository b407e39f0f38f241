/** A box or a tile as the arcs that shaders/techniques/exact/outline.glsl adds up. */
import { mat3 } from 'gl-matrix';
import type { Point, Size } from '../../math/geometry';
import { QUADRANTS } from '../../measure/outline';
import { divide, shapeToPicture, transform } from '../../measure/projection';
import type { Homogeneous, Matrix } from '../../measure/projection';
import type { Box, Rounded, Tile } from '../../measure/shape';

/** A rational quadratic Bézier curve in the picture that never turns back in x or in y. */
export interface Arc {
  readonly start: Point;
  readonly control: Point;
  readonly end: Point;
  readonly weight: number;
}

/** The same before the division by depth, where projecting and clipping it are linear. */
interface Curve {
  readonly points: readonly [Homogeneous, Homogeneous, Homogeneous];
  readonly straight: boolean;
}

/** Nearer than this to an end of a curve, a cut would only leave a crumb. */
const CRUMB = 1e-13;

function lerp(a: Homogeneous, b: Homogeneous, t: number): Homogeneous {
  return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2])];
}

function line(from: Homogeneous, to: Homogeneous): Curve {
  return { points: [from, lerp(from, to, 0.5), to], straight: true };
}

/** De Casteljau's construction with its two steps at different parameters. */
function blossom({ points: [a, b, c] }: Curve, s: number, t: number): Homogeneous {
  return lerp(lerp(a, b, s), lerp(b, c, s), t);
}

/** Where a quadratic with these Bézier coefficients is zero, between 0 and 1. */
function roots(a: number, b: number, c: number): number[] {
  const root = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c));
  return [a / (a + root), root / (root + c)].filter((t) => t > CRUMB && t < 1 - CRUMB);
}

function cut(curve: Curve, at: readonly number[]): Curve[] {
  if (at.length === 0) return [curve];
  const stops = [0, ...at.toSorted((a, b) => a - b), 1];
  return stops.slice(1).map((to, i): Curve => {
    const from = stops[i];
    return {
      points: [blossom(curve, from, from), blossom(curve, from, to), blossom(curve, to, to)],
      straight: curve.straight,
    };
  });
}

/** Keeps the part of a convex outline where `side` is positive, and closes the gap with a line. */
function clip(curves: readonly Curve[], side: (point: Homogeneous) => number): Curve[] {
  const pieces = curves.flatMap((curve) => {
    const [a, b, c] = curve.points.map(side);
    return cut(curve, roots(a, b, c));
  });
  const kept = pieces.flatMap((piece, i) => (side(blossom(piece, 0.5, 0.5)) > 0 ? i : []));
  return kept.flatMap((index, i) => {
    const next = kept[(i + 1) % kept.length];
    if (next === (index + 1) % pieces.length) return pieces[index];
    return [pieces[index], line(pieces[index].points[2], pieces[next].points[0])];
  });
}

/** Where x ÷ w or y ÷ w turns back. */
function turningPoints({ points, straight }: Curve): number[] {
  if (straight) return [];
  const [a, b, c] = points;
  return [0, 1].flatMap((axis) => {
    const rise = (from: Homogeneous, to: Homogeneous): number =>
      to[axis] * from[2] - from[axis] * to[2];
    // Rounding must not split an arc that ends exactly level.
    return roots(rise(a, b), rise(a, c) / 2, rise(b, c)).filter((t) => t > 1e-9 && t < 1 - 1e-9);
  });
}

function toArc({ points: [a, b, c], straight }: Curve): Arc {
  const start = divide(a);
  const end = divide(c);
  if (!straight) return { start, control: divide(b), end, weight: b[2] / Math.sqrt(a[2] * c[2]) };
  return { start, control: [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2], end, weight: 1 };
}

/** Four quarter circles and the four sides between them, turning from +x towards +y. */
function outlineCurves({ halfWidth, halfHeight, corner }: Rounded, toPicture: Matrix): Curve[] {
  const at = (u: number, v: number, weight = 1): Homogeneous =>
    transform(toPicture, [weight * u, weight * v, weight]);
  if (corner === 0) {
    const points = QUADRANTS.map((signs) => at(signs[0] * halfWidth, signs[1] * halfHeight));
    return points.map((point, i) => line(point, points[(i + 1) % 4]));
  }
  const corners = QUADRANTS.map(([signX, signY]): Curve => {
    const [u, v] = [signX * halfWidth, signY * halfHeight];
    const ends = [at(u, v - signY * corner), at(u - signX * corner, v)];
    const [start, end] = signX === signY ? ends : ends.reverse();
    return { points: [start, at(u, v, Math.SQRT1_2), end], straight: false };
  });
  return corners.flatMap((arc, i) => [arc, line(arc.points[2], corners[(i + 1) % 4].points[0])]);
}

/** Clipping to the picture's four sides also removes all that is behind the camera. */
function clipToPicture(curves: Curve[], { width, height }: Size): Curve[] {
  const sides: ((point: Homogeneous) => number)[] = [
    ([, y, w]): number => y + w,
    ([, y, w]): number => (height + 1) * w - y,
    ([x, , w]): number => x + w,
    ([x, , w]): number => (width + 1) * w - x,
  ];
  return sides.reduce(clip, curves);
}

/** Most boxes are nowhere near the picture's sides. */
function isWellInside(shape: Box | Tile, { width, height }: Size): boolean {
  if (shape.kind === 'tile') return false;
  const { x, y, halfWidth, halfHeight } = shape;
  return Math.min(x, y, width - x, height - y) > Math.hypot(halfWidth, halfHeight);
}

/** The outline of what the picture shows of a shape, running down its right-hand side. */
export function arcsOf(shape: Box | Tile, size: Size): Arc[] {
  const toPicture = shapeToPicture(shape);
  const whole = outlineCurves(shape, toPicture);
  const arcs: Arc[] = [];
  for (const curve of isWellInside(shape, size) ? whole : clipToPicture(whole, size)) {
    for (const piece of cut(curve, turningPoints(curve))) {
      const arc = toArc(piece);
      // A level piece has no area to its left.
      if (Math.abs(arc.end[1] - arc.start[1]) > 1e-9) arcs.push(arc);
    }
  }
  const seenFromBehind = mat3.determinant(toPicture) < 0;
  return seenFromBehind ? arcs.map((arc) => ({ ...arc, start: arc.end, end: arc.start })) : arcs;
}
