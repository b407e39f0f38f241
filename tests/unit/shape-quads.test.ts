import fc from 'fast-check';
import { expect, test } from 'vitest';
import { QUADRANTS } from '../../src/measure/outline';
import { inverse, project, shapeToPicture } from '../../src/measure/projection';
import type { Box } from '../../src/measure/shape';
import { shapeQuads } from '../../src/scenes/flat/shape-draw';

const SIZE = { width: 200, height: 100 };

test('a shared quad reaches just as far as its boxes’ corners, on all four sides', () => {
  const pass = { target: { ...SIZE, space: 'gamma' }, window: { x: 0, y: 0, ...SIZE } };
  const quadOf = shapeQuads(SIZE, pass as never, { margin: 1 } as never);
  const whole = fc.integer({ min: 1, max: 180 });
  const box = fc.record({ x: whole, y: whole, angle: whole, halfWidth: whole, halfHeight: whole });
  const property = fc.property(fc.array(box, { minLength: 2, maxLength: 6 }), (fields) => {
    const boxes = fields.map((each): Box => ({ kind: 'box', corner: 0, ...each }));
    const { hull, shapeUniforms } = quadOf(boxes.map((shape) => ({ shape, colour: [1, 1, 1] })));
    const corners = boxes.flatMap((shape) =>
      QUADRANTS.map(([u, v]) => {
        const corner = project(shapeToPicture(shape), [u * shape.halfWidth, v * shape.halfHeight]);
        return project(inverse(hull.toPicture), corner);
      }),
    );
    [hull.halfWidth, hull.halfHeight].forEach((half, axis) => {
      const along = corners.map((corner) => corner[axis]);
      expect(Math.min(...along)).toBeCloseTo(-half, 9);
      expect(Math.max(...along)).toBeCloseTo(half, 9);
    });
    expect(shapeUniforms?.uHalfSize).toEqual([hull.halfWidth, hull.halfHeight]);
    boxes.forEach(({ halfWidth, halfHeight }, i) => {
      expect(shapeUniforms?.[`uShapes[${i}].halfSize`]).toEqual([halfWidth, halfHeight]);
    });
  });
  fc.assert(property, { seed: 3 });
});
