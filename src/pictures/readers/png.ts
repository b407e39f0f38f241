/** fast-png unpacks the samples; this turns them into RGBA. Profiles and gamma are left unread. */
import { decode } from 'fast-png';
import type { Bitmap } from '../../measure/bitmap';
import { joined, viewOf, type Bytes } from '../bytes';
import { exifOrientation, headerOf } from '../header';
import { turnUpright } from '../orientation';
import { chunksOf, isIntact, PNG_SIGNATURE, type Chunk, type PngLayout } from '../png-chunks';
import { cutShort, Damage } from '../problem';
import { checkUnpackedSize } from './png-bound';
import { smallSamples } from './png-small-samples';
import type { Reader } from './reader';

const [GREY, RGB, PALETTE, GREY_ALPHA, RGBA] = [0, 2, 3, 4, 6];
const DEPTHS: Partial<Record<number, readonly number[]>> = {
  [GREY]: [1, 2, 4, 8, 16],
  [RGB]: [8, 16],
  [PALETTE]: [1, 2, 4, 8],
  [GREY_ALPHA]: [8, 16],
  [RGBA]: [8, 16],
};
const HEADER_END = 33;

type Samples = Uint8Array | Uint8ClampedArray | Uint16Array;

function badHeader(): never {
  throw new Damage('its header makes no sense');
}

function layoutOf({ body }: Chunk): PngLayout & { interlaced: boolean } {
  const [depth, colourType, , , interlace] = body.subarray(8);
  if (!DEPTHS[colourType]?.includes(depth)) badHeader();
  const [width, height] = [viewOf(body).getUint32(0), viewOf(body).getUint32(4)];
  return { width, height, depth, colourType, interlaced: interlace === 1 };
}

/** An index past the palette's end gives black, as it does in browsers. */
function fromPalette(indices: Samples, palette?: Bytes, alphas?: Bytes): Uint8Array {
  if (!palette) throw new Damage('it has no palette');
  const entries = new Uint8Array(4 * 256);
  for (let i = 0; i < 256; i++) {
    entries.set(palette.subarray(3 * i, 3 * i + 3), 4 * i);
    entries[4 * i + 3] = alphas?.at(i) ?? 255;
  }
  const [colours, pixels] = [new Uint32Array(entries.buffer), new Uint32Array(indices.length)];
  for (let i = 0; i < indices.length; i++) pixels[i] = colours[indices[i]];
  return new Uint8Array(pixels.buffer);
}

/** Of 16 bits the top 8 are kept. `clear` names the one colour that is transparent. */
function fromChannels(samples: Samples, layout: PngLayout, clear?: Bytes): Bitmap['data'] {
  const { width, height, depth, colourType } = layout;
  if (colourType === RGBA && !(samples instanceof Uint16Array)) return samples;
  const channels = samples.length / (width * height);
  const step = channels >= 3 ? 1 : 0;
  const [shift, scale] = depth === 16 ? [8, 1] : [0, 255 / (2 ** depth - 1)];
  const [clearRed, clearGreen, clearBlue] = [0, 1, 2].map((channel) =>
    clear?.length === 2 * channels ? viewOf(clear).getUint16(2 * channel * step) : -1,
  );
  const pixels = new Uint8Array(4 * width * height);
  for (let from = 0, to = 0; to < pixels.length; from += channels, to += 4) {
    const red = samples[from];
    const green = samples[from + step];
    const blue = samples[from + 2 * step];
    pixels[to] = (red >> shift) * scale;
    pixels[to + 1] = (green >> shift) * scale;
    pixels[to + 2] = (blue >> shift) * scale;
    if (channels % 2 === 0) pixels[to + 3] = samples[from + channels - 1] >> shift;
    else if (red !== clearRed || green !== clearGreen || blue !== clearBlue) pixels[to + 3] = 255;
  }
  return pixels;
}

export const png: Reader = {
  size: (file) => (file.length < HEADER_END ? cutShort() : (headerOf(file) ?? badHeader())),

  pixels(file) {
    const chunks = chunksOf(file);
    const named = (...names: string[]): Chunk[] =>
      chunks.filter(({ name }) => names.includes(name));
    if (!named('IHDR', 'PLTE', 'IDAT').every(isIntact)) throw new Damage('a checksum is wrong');
    if (named('IHDR').length > 1) badHeader();
    if (named('IDAT').length === 0) throw new Damage('it holds no pixels');
    // A damaged note about a picture is no reason to refuse the picture.
    const bodyOf = (name: string): Bytes | undefined => named(name).find(isIntact)?.body;

    const layout = layoutOf(chunks[0]);
    const bare = named('IHDR', 'IDAT', 'IEND').map(({ whole }) => whole);
    const compressed = joined(named('IDAT').map(({ body }) => body));
    checkUnpackedSize(compressed, layout);
    const samples =
      layout.depth < 8
        ? smallSamples(compressed, layout)
        : decode(joined([PNG_SIGNATURE, ...bare])).data;
    const data =
      layout.colourType === PALETTE
        ? fromPalette(samples, bodyOf('PLTE'), bodyOf('tRNS'))
        : fromChannels(samples, layout, bodyOf('tRNS'));
    const exif = bodyOf('eXIf');
    const stored = { width: layout.width, height: layout.height, data };
    return turnUpright(stored, exif ? exifOrientation(exif) : 1);
  },
};
