import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polygonArea, type Point } from '../../src/math/geometry';
import { between, outline } from '../../src/measure/outline';
import type { Box, Tile } from '../../src/measure/shape';
import { groundToPicture } from '../../src/scenes/orbit';
import { arcsOf, type Arc } from '../../src/techniques/exact/arcs';

const SIZE = { width: 61, height: 47 };
/** Arcs are clipped one pixel outside the picture. */
const CLIPPED = { x: -1, y: -1, width: 63, height: 49 };

function pointsOf({ start, control, end, weight }: Arc): Point[] {
  return Array.from({ length: 401 }, (_, i) => {
    const t = i / 400;
    const [a, b, c] = [(1 - t) ** 2, 2 * t * (1 - t) * weight, t * t];
    const along = (axis: number) =>
      (a * start[axis] + b * control[axis] + c * end[axis]) / (a + b + c);
    return [along(0), along(1)];
  });
}

function areaLeftOf(points: Point[]) {
  return points
    .slice(1)
    .reduce((sum, [x, y], i) => sum + ((x + points[i][0]) / 2) * (y - points[i][1]), 0);
}

const orbits = fc.record({
  elevation: fc.oneof(
    fc.constantFrom(0, 90, -90, 22.5),
    fc.integer({ min: -900, max: 900 }).map((tenths) => tenths / 10),
  ),
  azimuth: fc.oneof(fc.constantFrom(0, 45, 90, 180), fc.integer({ min: -720, max: 720 })),
  distance: fc.oneof(
    fc.constantFrom(0.01, 1, 5, 1000),
    fc.integer({ min: 1, max: 300 }).map((hundredths) => hundredths / 100),
  ),
});

test('from any camera, the arcs never turn back and enclose the visible area', () => {
  const property = fc.property(orbits, (orbit) => {
    const toPicture = groundToPicture(orbit, SIZE);
    const tile: Tile = { kind: 'tile', halfWidth: 1, halfHeight: 1, corner: 0.4, toPicture };
    const arcs = arcsOf(tile, SIZE);
    expect(arcs.length).toBeLessThanOrEqual(20);
    for (const { start, control, end, weight } of arcs) {
      expect(weight).toBeGreaterThan(0);
      for (const axis of [0, 1]) {
        expect((control[axis] - start[axis]) * (end[axis] - control[axis])).toBeGreaterThan(-1e-4);
      }
    }
    const area = arcs.reduce((sum, arc) => sum + areaLeftOf(pointsOf(arc)), 0);
    expect(Math.abs(area - polygonArea(outline(tile, CLIPPED)[0]))).toBeLessThan(0.02);
  });
  const onTheEdge = { elevation: 0, azimuth: 0, distance: 1 };
  fc.assert(property, { seed: 5, numRuns: 500, examples: [[onTheEdge]] });
});

test('a box’s arcs enclose its visible area, whether it is inside the picture or over any side', () => {
  const tenths = (min: number, max: number) =>
    fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
  const boxes = fc.record({
    x: tenths(-10, 70),
    y: tenths(-10, 56),
    angle: fc.oneof(fc.constantFrom(0, 45, 90), tenths(-180, 180)),
    halfWidth: tenths(3, 20),
    halfHeight: tenths(3, 20),
    corner: fc.constantFrom(0, 1, 3),
  });
  const property = fc.property(boxes, (fields) => {
    const box: Box = { kind: 'box', ...fields };
    const area = arcsOf(box, SIZE).reduce((sum, arc) => sum + areaLeftOf(pointsOf(arc)), 0);
    const visible = between(between(outline(box, CLIPPED)[0] ?? [], 0, -1, 62), 1, -1, 48);
    expect(Math.abs(area - polygonArea(visible))).toBeLessThan(0.02);
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});
