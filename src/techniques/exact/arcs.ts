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
  readonly a: Homogeneous;
  readonly b: Homogeneous;
  readonly c: Homogeneous;
  readonly straight: boolean;
}

/** Nearer than this to an end of a curve, a cut would only leave a crumb. */
const CRUMB = 1e-13;

function lerp(a: Homogeneous, b: Homogeneous, t: number): Homogeneous {
  return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2])];
}

function line(from: Homogeneous, to: Homogeneous): Curve {
  return { a: from, b: lerp(from, to, 0.5), c: to, straight: true };
}

/** De Casteljau's construction with its two steps at different parameters. */
function blossom({ a, b, c }: Curve, s: number, t: number): Homogeneous {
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
      a: blossom(curve, from, from),
      b: blossom(curve, from, to),
      c: blossom(curve, to, to),
      straight: curve.straight,
    };
  });
}

/** Keeps the part of a convex outline where `side` is positive, and closes the gap with a line. */
function clip(curves: readonly Curve[], side: (point: Homogeneous) => number): readonly Curve[] {
  // A curve keeps within its control points.
  if (curves.every(({ a, b, c }) => side(a) > 0 && side(b) > 0 && side(c) > 0)) return curves;
  const pieces = curves.flatMap((curve) =>
    cut(curve, roots(side(curve.a), side(curve.b), side(curve.c))),
  );
  const kept = pieces.flatMap((piece, i) => (side(blossom(piece, 0.5, 0.5)) > 0 ? i : []));
  return kept.flatMap((index, i) => {
    const next = kept[(i + 1) % kept.length];
    if (next === (index + 1) % pieces.length) return pieces[index];
    return [pieces[index], line(pieces[index].c, pieces[next].a)];
  });
}

/** Where x ÷ w (axis 0) or y ÷ w (axis 1) turns back. */
function turningPoints({ a, b, c }: Curve, axis: 0 | 1): number[] {
  const rise = (from: Homogeneous, to: Homogeneous): number =>
    to[axis] * from[2] - from[axis] * to[2];
  // Rounding must not split an arc that ends exactly level.
  return roots(rise(a, b), rise(a, c) / 2, rise(b, c)).filter((t) => t > 1e-9 && t < 1 - 1e-9);
}

function straightArc(start: Point, end: Point): Arc {
  return { start, control: [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2], end, weight: 1 };
}

function curvedArc({ a, b, c }: Curve): Arc {
  const weight = b[2] / Math.sqrt(a[2] * c[2]);
  return { start: divide(a), control: divide(b), end: divide(c), weight };
}

/** Four quarter circles and the four sides between them, turning from +x towards +y. */
function outlineCurves({ halfWidth, halfHeight, corner }: Rounded, toPicture: Matrix): Curve[] {
  const at = (u: number, v: number, weight = 1): Homogeneous =>
    transform(toPicture, [weight * u, weight * v, weight]);
  if (corner === 0) {
    const points = QUADRANTS.map((signs) => at(signs[0] * halfWidth, signs[1] * halfHeight));
    return points.map((point, i) => line(point, points[(i + 1) % 4]));
  }
  const corners = QUADRANTS.map((signs): Curve => {
    const u = signs[0] * halfWidth;
    const v = signs[1] * halfHeight;
    const onSide = at(u, v - signs[1] * corner);
    const onTop = at(u - signs[0] * corner, v);
    const b = at(u, v, Math.SQRT1_2);
    return signs[0] === signs[1]
      ? { a: onSide, b, c: onTop, straight: false }
      : { a: onTop, b, c: onSide, straight: false };
  });
  return corners.flatMap((arc, i) => [arc, line(arc.c, corners[(i + 1) % 4].a)]);
}

/** Clipping to the picture's four sides also removes all that is behind the camera. */
function clipToPicture(curves: readonly Curve[], { width, height }: Size): readonly Curve[] {
  const sides: ((point: Homogeneous) => number)[] = [
    (point): number => point[1] + point[2],
    (point): number => (height + 1) * point[2] - point[1],
    (point): number => point[0] + point[2],
    (point): number => (width + 1) * point[2] - point[0],
  ];
  return sides.reduce(clip, curves);
}

/** Most boxes are nowhere near the picture's sides. */
function isWellInside({ x, y, halfWidth, halfHeight }: Box, { width, height }: Size): boolean {
  return Math.min(x, y, width - x, height - y) > Math.hypot(halfWidth, halfHeight);
}

function arcsOfCurves(curves: readonly Curve[]): Arc[] {
  const arcs: Arc[] = [];
  for (const curve of curves) {
    if (curve.straight) arcs.push(straightArc(divide(curve.a), divide(curve.c)));
    else {
      const turns = turningPoints(curve, 0).concat(turningPoints(curve, 1));
      for (const piece of cut(curve, turns)) arcs.push(curvedArc(piece));
    }
  }
  return arcs;
}

/** A level piece has no area to its left. */
function isSloped({ start, end }: Arc): boolean {
  return Math.abs(end[1] - start[1]) > 1e-9;
}

/** The outline of what the picture shows of a shape, running down its right-hand side. */
export function arcsOf(shape: Box | Tile, size: Size): Arc[] {
  const inside = shape.kind === 'box' && isWellInside(shape, size);
  const toPicture = shapeToPicture(shape);
  const whole = outlineCurves(shape, toPicture);
  const arcs = arcsOfCurves(inside ? whole : clipToPicture(whole, size)).filter(isSloped);
  const seenFromBehind = mat3.determinant(toPicture) < 0;
  return seenFromBehind ? arcs.map((arc) => ({ ...arc, start: arc.end, end: arc.start })) : arcs;
}
