/** A poster in slow motion: a slatted sun, its orbits and planets, and a fan of fine rays. */
import { clamp, type Point, type Size } from '../../math/geometry';
import type { Layer } from '../../measure/shape';
import { INK } from '../palette';
import { LOOP_SECONDS, phase } from '../scene';
import { box, disc, from, line, ring, tiles, type Arrangement } from './parts';

const { amber, blue, cream, night, teal } = INK;

interface Sky {
  readonly centre: Point;
  /** The pixels in one unit of the composition. */
  readonly unit: number;
  /** From 0 in a tall picture to 1 in a wide one. */
  readonly wide: number;
  readonly time: number;
}

/** Swings between −1 and 1 once in a loop. */
function swing({ time }: Sky, lag: number): number {
  return Math.sin(phase(time) + lag);
}

/** A place on an orbit. In a tall picture the planets climb, to stay in view. */
function orbiting(sky: Sky, radius: number, [tall, wide]: Point, lag: number): Point {
  const angle = tall + (wide - tall) * sky.wide + (2.4 / radius) * swing(sky, lag);
  return from(sky.centre, angle, radius * sky.unit);
}

interface Ray {
  readonly source: Point;
  readonly angle: number;
  readonly weight: number;
}

const RAY_WEIGHTS = Array.from({ length: 7 }, (_, i) => 0.72 ** i);
const BEAD_SIZES = Array.from({ length: 6 }, (_, i) => 0.03 * 0.6 ** i);

/** The fan spreads from a point far to the left. Its lowest ray comes first. */
function fanOf(sky: Sky): Ray[] {
  const source = from(sky.centre, 0, -1.7 * sky.unit, 0.36 * sky.unit);
  return RAY_WEIGHTS.map((weight, i) => ({
    source,
    angle: -4.3 - 1.65 * i + 0.6 * swing(sky, 0.25 * i),
    weight,
  }));
}

function rays({ unit }: Sky, fan: readonly Ray[]): Layer[] {
  return fan.map(({ source, angle, weight }) =>
    line(source, angle, (0.002 + 0.006 * weight) * unit, cream),
  );
}

function orbits({ centre, unit }: Sky): Layer[] {
  return [
    disc(centre, 0.43 * unit, night),
    ring(centre, 0.355 * unit, 0.004 * unit, amber),
    ring(centre, 0.43 * unit, 0.05 * unit, blue),
    ring(centre, 0.56 * unit, 0.005 * unit, teal),
    ring(centre, 0.72 * unit, 0.004 * unit, blue),
    ring(centre, 0.92 * unit, 0.005 * unit, teal),
    ring(centre, 1.16 * unit, 0.004 * unit, blue),
  ];
}

/** Where the bright rays cross the sun, they turn into dark slats. */
function sun({ centre, unit }: Sky, fan: readonly Ray[]): Layer[] {
  const slats = fan.map(({ source, angle, weight }) => {
    const depth = from([0, 0], -angle, source[0] - centre[0], source[1] - centre[1])[1];
    // Each slat ends just outside the sun, short of the first orbit.
    const halfLength = Math.sqrt((0.318 * unit) ** 2 - depth ** 2);
    const half = 0.013 * weight * unit;
    return box(from(centre, angle, 0, depth), angle, [halfLength, half, 0], night);
  });
  return [disc(centre, 0.3 * unit, amber), ...slats];
}

function ringedPlanet(sky: Sky, at: Point): Layer[] {
  const { unit, time } = sky;
  const turn = (360 * time) / LOOP_SECONDS;
  return [
    disc(at, 0.165 * unit, night),
    ring(at, 0.165 * unit, 0.003 * unit, cream),
    ring(at, 0.13 * unit, 0.007 * unit, cream),
    disc(at, 0.095 * unit, teal),
    disc(from(at, turn + 100, 0.165 * unit), 0.018 * unit, amber),
    disc(from(at, -turn - 20, 0.13 * unit), 0.012 * unit, cream),
  ];
}

function blocks(sky: Sky): Layer[] {
  const { unit } = sky;
  const chequer = [
    [cream, teal],
    [blue, cream],
  ];
  const lozenge = orbiting(sky, 0.58, [75, 38], 4);
  const turn = 12 * swing(sky, 2);
  const far = orbiting(sky, 1.16, [-10, -10], 5);
  return [
    ...tiles(orbiting(sky, 0.64 + 0.06 * sky.wide, [232, 202], 2), turn - 18, 0.1 * unit, chequer),
    box(lozenge, 30 - turn, [0.06 * unit, 0.06 * unit, 0.02 * unit], cream),
    disc(lozenge, 0.026 * unit, night),
    box(far, turn - 60, [0.13 * unit, 0.04 * unit, 0.04 * unit], amber),
  ];
}

/** Beads that dwindle along an orbit, down to far less than a pixel. */
function beads(sky: Sky, radius: number, start: number, step: number): Layer[] {
  return BEAD_SIZES.map((size, i) => {
    const angle = start + step * i;
    return disc(orbiting(sky, radius, [angle, angle], 3), size * sky.unit, amber);
  });
}

export function orrery(time: number, { width, height }: Size): Arrangement {
  const wide = clamp((width / height - 0.8) / 0.9, 0, 1);
  const unit = Math.min(height, (0.86 - 0.32 * wide) * width);
  const sky: Sky = { centre: [width / 2, height / 2], unit, wide, time };
  const planet = orbiting(sky, 0.6 + 0.12 * wide, [-57, -21], 0);
  const fan = fanOf(sky);
  return {
    layers: [
      ...rays(sky, fan),
      ...orbits(sky),
      ...sun(sky, fan),
      ...beads(sky, 0.92, 198, -4),
      disc(orbiting(sky, 0.43, [125, 125], 1), 0.05 * unit, cream),
      ...blocks(sky),
      ...ringedPlanet(sky, planet),
    ],
    focus: from(planet, 150, 0.125 * unit),
  };
}
