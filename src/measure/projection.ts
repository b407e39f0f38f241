/** Maps between planes, in homogeneous coordinates and double precision. */
import { mat3, vec3 } from 'gl-matrix';
import { radians, type Point } from '../math/geometry';
import type { Shape } from './shape';

/** 3 × 3, column by column, as GLSL takes it. */
export type Matrix = Readonly<Parameters<typeof mat3.fromValues>>;

/** The point (x ÷ w, y ÷ w). It is behind the camera where w is negative. */
export type Homogeneous = readonly [x: number, y: number, w: number];

/** gl-matrix would make a Float32Array. */
function blank(): Parameters<typeof mat3.fromValues> {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0];
}

/** Turns by `angle` degrees, then moves the origin to (x, y). */
export function placement(x: number, y: number, angle = 0): Matrix {
  const sin = Math.sin(radians(angle));
  const cos = Math.cos(radians(angle));
  return [cos, sin, 0, -sin, cos, 0, x, y, 1];
}

/** From a shape's own space, with the origin at its centre and x along its axis, to the picture. */
export function shapeToPicture(shape: Shape): Matrix {
  if (shape.kind === 'tile') return shape.toPicture;
  return placement(shape.x, shape.y, 'angle' in shape ? shape.angle : 0);
}

/** The map that applies `first` and then `second`. */
export function chain(first: Matrix, second: Matrix): Matrix {
  const product = blank();
  mat3.multiply(product, second, first);
  return product;
}

/** All zeros for a plane that is seen exactly edge-on. */
export function inverse(matrix: Matrix): Matrix {
  const inverted = blank();
  mat3.invert(inverted, matrix);
  return inverted;
}

export function transform(matrix: Matrix, point: Homogeneous): Homogeneous {
  const moved: [number, number, number] = [0, 0, 0];
  vec3.transformMat3(moved, point, matrix);
  return moved;
}

export function divide(point: Homogeneous): Point {
  return [point[0] / point[2], point[1] / point[2]];
}

export function project(matrix: Matrix, point: Point): Point {
  return divide(transform(matrix, [point[0], point[1], 1]));
}

/** How much of a plane one pixel spans at the plane's origin, in the direction least foreshortened. */
export function pixelSizeAtOrigin(toPicture: Matrix): number {
  const [ux, uy, uw, vx, vy, vw, x, y, w] = toPicture;
  // The larger singular value of the map's derivative there.
  const [a, b] = [ux - (x / w) * uw, vx - (x / w) * vw];
  const [c, d] = [uy - (y / w) * uw, vy - (y / w) * vw];
  return (2 * w) / (Math.hypot(a + d, c - b) + Math.hypot(a - d, c + b));
}
