/** The pieces that arrangements are composed of. */
import type { Colour } from '../../math/colour';
import { radians, type Point } from '../../math/geometry';
import type { Layer } from '../../measure/shape';

export interface Arrangement {
  readonly layers: readonly Layer[];
  /** Where the red box rides. */
  readonly focus: Point;
}

/** The point that lies `along` and `across` from `origin`, when along is turned by `angle` degrees. */
export function from(origin: Point, angle: number, along: number, across = 0): Point {
  const sin = Math.sin(radians(angle));
  const cos = Math.cos(radians(angle));
  return [origin[0] + along * cos - across * sin, origin[1] + along * sin + across * cos];
}

export function disc(at: Point, radius: number, colour: Colour): Layer {
  return { shape: { kind: 'disc', x: at[0], y: at[1], radius }, colour };
}

export function ring(at: Point, radius: number, thickness: number, colour: Colour): Layer {
  return { shape: { kind: 'ring', x: at[0], y: at[1], radius, thickness }, colour };
}

export function line(at: Point, angle: number, thickness: number, colour: Colour): Layer {
  return { shape: { kind: 'strip', x: at[0], y: at[1], angle, thickness }, colour };
}

export function box(
  at: Point,
  angle: number,
  [halfWidth, halfHeight, corner]: readonly [number, number, number],
  colour: Colour,
): Layer {
  return {
    shape: { kind: 'box', x: at[0], y: at[1], angle, halfWidth, halfHeight, corner },
    colour,
  };
}

/** Square tiles that abut, row by row. */
export function tiles(
  centre: Point,
  angle: number,
  side: number,
  rows: readonly (readonly Colour[])[],
): Layer[] {
  return rows.flatMap((colours, row) =>
    colours.map((colour, column): Layer => {
      const along = side * (column - (colours.length - 1) / 2);
      const across = side * (row - (rows.length - 1) / 2);
      const tile = box(from(centre, angle, along, across), angle, [side / 2, side / 2, 0], colour);
      return { shape: tile.shape, colour, abuts: row + column > 0 };
    }),
  );
}
