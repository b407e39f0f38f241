// What the tests of the ground’s filters and of their chapter both draw and measure.
import { encode, type Blend } from '../../src/math/colour';
import { type Pixels } from './figure';
import { greys } from './pixels';

export const SIZE = { width: 256, height: 128 };
export const ODD = { width: 75, height: 49 };
export const MONO = { scene: 'ground', palette: 'mono' };
export const SLANT = { elevation: 15, azimuth: 33, distance: 10 };

export const level = (value: number, blend: Blend) =>
  255 * (blend === 'linear' ? encode(value) : value);

export function rmsOverGround(picture: Pixels, shares: Float64Array, blend: Blend) {
  const errors = Array.from(greys(picture), (grey, i) => grey - level(shares[i], blend));
  const onGround = errors.filter((error) => !Number.isNaN(error));
  return Math.sqrt(onGround.reduce((sum, error) => sum + error ** 2, 0) / onGround.length);
}

export function pixelsOf({ width, height } = ODD) {
  return Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)]);
}
