/** A small file can unpack to gigabytes, whatever size its header gives, and fast-png would hold them all. */
import { Unzlib } from 'fflate';
import type { Bytes } from '../bytes';
import type { PngLayout } from '../png-chunks';
import { Damage } from '../problem';

/** Each of these unpacks to 17 MB at the most. */
const SLICE = 1 << 14;
/** Some encoders write a little too much, and browsers let them. */
const SPARE = 1 << 20;

export function checkUnpackedSize(compressed: Bytes, { width, height, depth }: PngLayout): void {
  // Four channels at the most, and with interlacing under two filter bytes for each row.
  let room = height * (2 + Math.ceil((4 * width * depth) / 8)) + SPARE;
  const stream = new Unzlib(({ length }) => (room -= length));
  for (let at = 0; at < compressed.length; at += SLICE) {
    stream.push(compressed.subarray(at, at + SLICE));
    if (room < 0) throw new Damage('it holds far more pixels than its header says');
  }
}
