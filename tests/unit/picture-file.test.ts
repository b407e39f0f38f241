import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import sharp from 'sharp';
import { TGALoader } from 'three/examples/jsm/loaders/TGALoader.js';
import { describe, expect, test } from 'vitest';
import { formatOf } from '../../src/pictures/formats';
import { encodePng } from '../../src/pictures/png';
import { pngFile } from '../../src/pictures/png-chunks';
import { PictureProblem } from '../../src/pictures/problem';
import { readNotes, readPixels } from '../../src/pictures/read';
import { bmp, exif, HEIC, netpbm, png, qoi, tga, withChunk } from '../support/picture-files';
import { countDifferent, decode, encoder } from '../support/pixels';
import { paint } from '../support/vectors';

const picture = paint(41, 23, (x, y) => [10 + (x >> 3), 13 - (y % 4), x < 20 ? 0 : (x * y) % 256]);
const opaque = () => encoder(picture).removeAlpha();
const latin1 = (text: string) => Buffer.from(text, 'latin1');

function pixelsOf(bytes: Uint8Array) {
  const file = Uint8Array.from(bytes);
  const { name, reader } = formatOf(file)!;
  return readPixels(name, reader!, file, 8192);
}

const valuesOf = (bytes: Uint8Array) => [...pixelsOf(bytes).data];

function open(bytes: Uint8Array, limit = 100) {
  const file = Uint8Array.from(bytes);
  const { name = '', reader, container } = formatOf(file) ?? {};
  if (reader) return readPixels(name, reader, file, limit);
  return container && readNotes(name, container, file, limit);
}

const files: [string, Buffer][] = [
  ['PNG', await opaque().png().toBuffer()],
  ['PNG', await opaque().png({ palette: true, colours: 4, progressive: true }).toBuffer()],
  ['JPEG', await opaque().jpeg().toBuffer()],
  ['JPEG', await opaque().withIccProfile('p3').jpeg({ progressive: true }).toBuffer()],
  ['WebP', await opaque().webp().toBuffer()],
  ['WebP', await opaque().withIccProfile('p3').webp({ lossless: true }).toBuffer()],
  ['AVIF', await opaque().avif({ effort: 0 }).toBuffer()],
  ['GIF', await opaque().gif({ effort: 1 }).toBuffer()],
  ['BMP', bmp(picture)],
  ['TGA', tga(picture)],
  ['TGA', tga(picture, { runs: true })],
  ['PPM', netpbm(picture, 'P6')],
  ['PGM', netpbm(picture, 'P2')],
  ['QOI', qoi(picture)],
];

test.each(files)('a %s file is refused past the limit, or cut anywhere', (name, bytes) => {
  expect(formatOf(Uint8Array.from(bytes))?.name).toBe(name);
  expect(open(bytes, 41)).toBeDefined();
  expect(() => open(bytes, 40)).toThrow('41 × 23 pixels, and the limit here is 40');
  for (let length = 32; length < bytes.length - 4; length += 1 + (length >> 4)) {
    expect(() => open(bytes.subarray(0, length)), `${length} bytes`).toThrow(
      `That ${name} file is damaged: it is cut short.`,
    );
  }
});

test('a file that is scribbled on gives a picture or a one-line refusal', () => {
  const scribbles = fc.array(fc.tuple(fc.nat(300), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.property(fc.constantFrom(...files), scribbles, ([, bytes], changes) => {
    const damaged = Uint8Array.from(bytes);
    for (const [at, value] of changes) damaged[at] = value;
    try {
      const read = open(damaged);
      if (read && 'data' in read) expect(read.data.length).toBe(4 * read.width * read.height);
    } catch (error) {
      if (!(error instanceof PictureProblem)) throw error;
      expect(error.message).toMatch(/^That .*\.$/);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 600 });
});

test('formats that cannot be read are named', () => {
  const starts = {
    HEIC,
    OpenEXR: latin1('v/1\x01\x02\0\0\0'),
    'Radiance HDR': latin1('#?RADIANCE\n'),
    PFM: latin1('PF\n4 4\n-1.0\n'),
    KTX: latin1('\xabKTX 20\xbb\r\n'),
    ICO: latin1('\0\0\x01\0\x01\0\x10\x10\0\0\x01\0\x20\0\x68\x04\x20\0'),
  };
  for (const [name, start] of Object.entries(starts)) {
    expect(formatOf(Uint8Array.from(start))?.name).toBe(name);
  }
  expect(formatOf(new Uint8Array(300))).toBeUndefined();
});

test('a lossy WebP is told from a lossless one', () => {
  expect([4, 5].map((i) => open(files[i][1]))).toMatchObject([{ lossy: true }, { lossy: false }]);
});

test('an orientation is taken out of the file, for no browser to apply again', async () => {
  for (const format of ['jpeg', 'webp', 'avif'] as const) {
    for (let orientation = 1; orientation <= 8; orientation++) {
      const source = encoder(paint(3, 2, (x, y) => 40 * x + 130 * y)).withMetadata({ orientation });
      const file = Uint8Array.from(await source.toFormat(format, { effort: 0 }).toBuffer());
      const { container } = formatOf(file)!;
      expect([container!(file), container!(file)], format).toMatchObject([
        { orientation },
        { orientation: 1 },
      ]);
    }
  }
});

describe('PNG', () => {
  const kinds = [
    { colourType: 0, channels: 1, depths: [1, 2, 4, 8, 16] },
    { colourType: 2, channels: 3, depths: [8, 16] },
    { colourType: 3, channels: 1, depths: [1, 2, 4, 8] },
    { colourType: 4, channels: 2, depths: [8, 16] },
    { colourType: 6, channels: 4, depths: [8, 16] },
  ].flatMap(({ depths, ...kind }) => depths.map((depth) => ({ ...kind, depth })));

  test.each(kinds)('colour type $colourType at $depth bits reads as in libvips', async (kind) => {
    const { colourType, channels, depth } = kind;
    const samplesAt = (x: number, y: number) =>
      Array.from({ length: channels }, (_, i) => (7919 * x + 4099 * y * y + 31 * i) % 2 ** depth);
    const entries = (each: number) => Array.from({ length: each << depth }, (_, i) => 37 * i + 5);
    for (const [width, height] of [
      [1, 1],
      [3, 2],
      [19, 11],
    ]) {
      for (const interlaced of [false, true]) {
        let file = png({ width, height }, { ...kind, interlaced }, samplesAt);
        const clear = samplesAt(0, 0).flatMap((value) => [value >> 8, value & 255]);
        if (colourType < 3 && width === 19) file = withChunk(file, 'tRNS', clear);
        if (colourType === 3) file = withChunk(withChunk(file, 'tRNS', [9]), 'PLTE', entries(3));
        expect(valuesOf(file)).toEqual([...(await decode(file)).data]);
      }
    }
  });

  test('every orientation is as in libvips', async () => {
    for (let orientation = 1; orientation <= 8; orientation++) {
      const file = withChunk(files[0][1], 'eXIf', exif(orientation));
      const upright = await decode(await sharp(file).autoOrient().toBuffer());
      expect(upright.width).toBe(orientation < 5 ? 41 : 23);
      expect(countDifferent(pixelsOf(file), upright)).toBe(0);
    }
  });

  test('a damaged profile does no harm, and a damaged pixel is noticed', () => {
    const [, file] = files[0];
    expect(valuesOf(withChunk(file, 'iCCP', [65, 0, 0, 1, 2]))).toEqual([...picture.data]);
    const damaged = Buffer.from(file);
    damaged[file.length - 30] ^= 1;
    expect(() => pixelsOf(damaged)).toThrow('a checksum is wrong');
  });

  test.each([1, 8])(
    'at %d bits, a little too much data is let pass, and a bomb is not',
    (depth) => {
      const withBytes = (length: number) =>
        pngFile({ width: 2, height: 2, depth, colourType: 0 }, deflateSync(new Uint8Array(length)));
      expect(valuesOf(withBytes(100))).toEqual(Array(4).fill([0, 0, 0, 255]).flat());
      expect(() => pixelsOf(withBytes(3e6))).toThrow('far more pixels than its header says');
    },
  );

  test('a saved one decodes to the very pixels', async () => {
    for (const pixels of [picture, paint(1, 1, () => [1, 2, 3])]) {
      const file = new Uint8Array(await (await encodePng(pixels)).arrayBuffer());
      expect(countDifferent(await decode(file), pixels)).toBe(0);
    }
  });
});

describe('TGA', () => {
  test('every kind reads as in three.js', () => {
    const translucent = { ...picture, data: picture.data.map((v, i) => (i % 4 < 3 ? v : 99)) };
    const depth = fc.constantFrom(8 as const, 24 as const, 32 as const);
    const kinds = fc.record({ depth, runs: fc.boolean(), top: fc.boolean(), right: fc.boolean() });
    const property = fc.property(kinds, (kind) => {
      const file = Uint8Array.from(tga(translucent, kind));
      expect(valuesOf(file).join()).toBe(new TGALoader().parse(file.buffer).data!.join());
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  const twoPixels = (start: number[], depth: number, descriptor: number, rest: number[]) =>
    Buffer.from([...start, 0, 0, 0, 0, 2, 0, 1, 0, depth, descriptor, ...rest]);
  const UNMAPPED = [0, 0, 2, 0, 0, 0, 0, 0];

  test('a colour map may start above 0, and follow an ID', () => {
    const file = twoPixels([1, 1, 1, 5, 0, 2, 0, 24], 8, 0, [88, 1, 2, 3, 4, 5, 6, 6, 5]);
    expect(valuesOf(file)).toEqual([6, 5, 4, 255, 3, 2, 1, 255]);
  });

  test('5 bits stretch to 8', () => {
    const file = twoPixels(UNMAPPED, 16, 0, [0x00, 0x7c, 0x1f, 0x02]);
    expect(valuesOf(file)).toEqual([255, 0, 0, 255, 0, 132, 255, 255]);
  });

  test('alpha that is undeclared, or 0 everywhere, hides nothing', () => {
    const shown = [3, 2, 1, 255, 6, 5, 4, 255];
    expect(valuesOf(twoPixels(UNMAPPED, 32, 0, [1, 2, 3, 9, 4, 5, 6, 9]))).toEqual(shown);
    expect(valuesOf(twoPixels(UNMAPPED, 32, 8, [1, 2, 3, 0, 4, 5, 6, 0]))).toEqual(shown);
  });
});

describe('PPM', () => {
  const [text, binary] = (['P3', 'P6'] as const).map((kind) =>
    netpbm(picture, kind).toString('latin1'),
  );
  const windows = (file: string) => file.replaceAll('\n', '\r\n');

  test.each(
    Object.entries({
      'with comments': latin1(text.replace('\n', ' # made\n#by me\n\t').replace('255', '255#most')),
      'with no last line end': latin1(text.trimEnd()),
      'with Windows line ends': latin1(windows(text)),
      'with a byte-order mark': Buffer.from(`\ufeff${text}`),
      'in UTF-16, from PowerShell': Buffer.from(`\ufeff${windows(text)}`, 'utf16le'),
      'in big-endian UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      'in binary, starting with a byte 10': latin1(binary),
      'in binary, with the header on one line': latin1(binary.replace('\n41 23\n', ' 41 23 ')),
      'in binary, under a Windows header': latin1(binary.replace(/^(.*\n){3}/, windows)),
      'in binary, through a file opened as text': latin1(windows(binary)),
    }),
  )('reads the same %s', (_, file) => {
    expect(countDifferent(pixelsOf(file), picture)).toBe(0);
  });

  test('values are scaled by the largest', () => {
    expect(valuesOf(latin1('P3 1 1 15 0 5 15'))).toEqual([0, 85, 255, 255]);
    expect(valuesOf(latin1('P5 1 1 1023 \x01\x55'))).toEqual([85, 85, 85, 255]);
    expect(valuesOf(latin1('P6 1 1 65535 \x01\xff\x02\x00\xff\xff'))).toEqual([1, 2, 255, 255]);
  });

  test('a value that a renderer did not clamp is named', () => {
    expect(() => pixelsOf(latin1('P3 1 1 255 0 256 0'))).toThrow(
      'holds 256, and its header allows',
    );
    expect(() => pixelsOf(latin1('P3 1 1 255 0 -2147483648 0'))).toThrow('“-2147483648”');
  });
});

test('QOI’s six kinds of chunk, worked by hand', () => {
  const chunks = [[0xfe, 10, 20, 30], [0x79], [0xa4, 0x97], [0xc1], [0xff, 1, 2, 3, 4], [0x09]];
  const header = latin1('qoif\0\0\0\x07\0\0\0\x01\x04\0');
  const file = Buffer.from([...header, ...chunks.flat(), 0, 0, 0, 0, 0, 0, 0, 1]);
  const [first, run] = [
    [10, 20, 30, 255],
    [16, 24, 32, 255],
  ];
  expect(valuesOf(file)).toEqual([first, 11, 20, 29, 255, run, run, run, 1, 2, 3, 4, first].flat());
});

test('a QOI may have a trailer, but not a hole', () => {
  const file = qoi(picture);
  expect(valuesOf(Buffer.concat([file, Buffer.alloc(9)]))).toEqual([...picture.data]);
  const holed = Buffer.concat([file.subarray(0, 200), file.subarray(400)]);
  expect(() => pixelsOf(holed)).toThrow('cut short');
});
