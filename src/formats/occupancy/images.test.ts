import { crc32, deflateSync } from 'node:zlib';
import { decode, encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { openImage } from './open-image.ts';

const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));

/** Each pixel's share of white, or null where it is not opaque. */
function pixelsOf(bytes) {
  const image = openImage(bytes);
  const pixels = new Array(image.width * image.height);
  image.eachPixel((index, shade, isOpaque) => {
    pixels[index] = isOpaque ? shade / image.white : null;
  });
  return pixels;
}

describe('PGM', () => {
  test.each([
    ['binary', bytesOf('P5\n3 1\n255\n', [0, 51, 255])],
    ['with comments everywhere', bytesOf('P5# a\n# b 9 9\n3 # c\n1\n#d\n255\n', [0, 51, 255])],
    ['with a header from Windows', bytesOf('P5\r\n# a\r\n3 1\r\n255\r\n', [0, 51, 255])],
    ['with a final line end', bytesOf('P5 3 1 255 ', [0, 51, 255], '\n')],
    ['of 16 bits', bytesOf('P5 3 1 1000\n', [0, 0, 0, 200, 3, 232])],
    ['in text', bytesOf('P2\n3 1\n15\n0 # wall\n 3\t15')],
    ['in text from Notepad', bytesOf('\xef\xbb\xbfP2\r\n3 1\r\n65535\r\n0 13107 65535\r\n')],
    ['in colour', bytesOf('P6 3 1 255\n', [0, 0, 0, 153, 0, 0, 255, 255, 255])],
  ])('%s', (_, bytes) => expect(pixelsOf(bytes)).toEqual([0, 0.2, 1]));

  test('pixels may look like blanks and comments', () => {
    expect(pixelsOf(bytesOf('P5 3 1 255\n\n# '))).toEqual([10 / 255, 35 / 255, 32 / 255]);
    expect(pixelsOf(bytesOf('P5 2 1 255\r\n#'))).toEqual([10 / 255, 35 / 255]);
  });
});

function png({ width, height, depth, type, interlaced = false }, data, extras = {}) {
  const number = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();
  const chunk = (name, body) => {
    const named = bytesOf(name, body);
    return Buffer.concat([number(body.length), named, number(crc32(named))]);
  };
  const packed = deflateSync(Buffer.from(data));
  return Buffer.concat([
    bytesOf('\x89PNG\r\n\x1a\n'),
    chunk('IHDR', bytesOf(number(width), number(height), [depth, type, 0, 0, Number(interlaced)])),
    ...Object.entries(extras).map(([name, body]) => chunk(name, body)),
    chunk('IDAT', packed.subarray(0, 5)),
    chunk('IDAT', packed.subarray(5)),
    chunk('IEND', []),
  ]);
}

/** The standard's own picture of the pass that each pixel belongs to. */
const PASSES = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

/** Rows of single samples, packed by way of binary digits. */
function packedRows(samples, width, depth, interlaced) {
  const rows = Array.from({ length: samples.length / width }, (_, y) =>
    samples.slice(y * width, (y + 1) * width),
  );
  return [...(interlaced ? '1234567' : '0')]
    .flatMap((pass) =>
      rows.map((row, y) => row.filter((_, x) => !interlaced || PASSES[y % 8][x % 8] === pass)),
    )
    .filter((row) => row.length > 0)
    .flatMap((row) => {
      const digits = row.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
      return [0, ...digits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2))];
    });
}

describe('PNG', () => {
  const random = seededRandom(1);
  const samplesOf = (count, depth) => Array.from({ length: count }, () => Math.floor(random() * 2 ** depth));

  test.each([1, 2, 4, 8].flatMap((depth) => [false, true].map((interlaced) => ({ depth, interlaced }))))(
    'greys and palettes of $depth bits, interlaced: $interlaced',
    ({ depth, interlaced }) => {
      for (const [width, height] of [
        [13, 11],
        [1, 3],
        [3, 1],
      ]) {
        const samples = samplesOf(width * height, depth);
        const header = { width, height, depth, interlaced };
        const data = packedRows(samples, width, depth, interlaced);
        expect(pixelsOf(png({ ...header, type: 0 }, data, { tRNS: [0, 1] }))).toEqual(
          samples.map((sample) => (sample === 1 ? null : sample / (2 ** depth - 1))),
        );
        const PLTE = Array.from({ length: 2 ** depth }, (_, entry) => [255 - entry, 30, 0]).flat();
        expect(pixelsOf(png({ ...header, type: 3 }, data, { PLTE, tRNS: [254] }))).toEqual(
          samples.map((sample) => (sample === 0 ? null : (285 - sample) / 765)),
        );
      }
    },
  );

  test.each([1, 2, 3, 4].flatMap((channels) => [8, 16].map((depth) => ({ channels, depth }))))(
    '$channels channels of $depth bits agree with another decoder, under every filter',
    ({ channels, depth }) => {
      const [width, height, colours, most] = [9, 20, channels < 3 ? 1 : 3, 2 ** depth - 1];
      const header = { width, height, depth, type: [0, 4, 2, 6][channels - 1] };
      const filtered = Array.from({ length: height }, (_, y) => [
        y % 5,
        ...samplesOf((width * channels * depth) / 8, 8),
      ]);
      const { data } = decode(png(header, filtered.flat()));
      const expected = () =>
        Array.from({ length: width * height }, (_, index) => {
          const pixel = [...data.subarray(index * channels, (index + 1) * channels)];
          const shade = pixel.slice(0, colours).reduce((sum, part) => sum + part);
          return (pixel[colours] ?? most) === most ? shade / (colours * most) : null;
        });
      expect(pixelsOf(png(header, filtered.flat()))).toEqual(expected());
      for (let at = channels - 1; at < data.length; at += 2 * channels) data[at] = most;
      expect(pixelsOf(encode({ width, height, depth, channels, data }, { interlace: 'Adam7' }))).toEqual(
        expected(),
      );
    },
  );
});

describe('BMP', () => {
  const little = (...values) => Buffer.from(Int32Array.from(values).buffer);
  function bmp({ width = 3, height = 2, depth, compression = 0, size = 40 }, table, pixels) {
    const info =
      size === 12
        ? little(12, width | (height << 16), 1 | (depth << 16))
        : little(size, width, height, 1 | (depth << 16), compression, 0, 0, 0, 0, 0);
    return bytesOf('BM', little(0, 0, 14 + info.length + table.length), info, table, pixels);
  }
  const greys = [0, 51, 255];
  const palette = little(...greys.map((grey) => 0x10101 * grey));
  const triples = (...entries) => entries.flatMap((entry) => Array(3).fill(greys[entry]));
  const kinds = [
    ['of 8 bits', bmp({ depth: 8 }, palette, [2, 2, 0, 9, 0, 1, 2])],
    ['from the top down', bmp({ depth: 8, height: -2 }, palette, [0, 1, 2, 9, 2, 2, 0])],
    ['of 4 bits', bmp({ depth: 4 }, palette, [0x22, 0, 0, 0, 0x01, 0x20])],
    ['from OS/2', bmp({ depth: 8, size: 12 }, triples(0, 1, 2), [2, 2, 0, 9, 0, 1, 2])],
    ['of 24 bits', bmp({ depth: 24 }, [], [...triples(2, 2, 0), 9, 9, 9, 0, 0, 0, 0, 153, 0, 255, 255, 255])],
    ['of 32 bits', bmp({ depth: 32 }, [], little(0xffffff, -1, 0, 0, 0x990000, 0xffffff))],
    ['in runs of 8', bmp({ depth: 8, compression: 1 }, palette, [2, 2, 0, 0, 0, 3, 0, 1, 2, 0])],
    [
      'in runs of 4, with a skip',
      bmp({ depth: 4, compression: 2 }, palette, [2, 0x22, 0, 0, 0, 2, 1, 0, 2, 0x12]),
    ],
  ];

  test.each(kinds)('%s, and cut anywhere', (_, bytes) => {
    expect(pixelsOf(bytes)).toEqual([0, 0.2, 1, 1, 1, 0]);
    for (let end = 2; end < bytes.length; end++)
      expect(() => pixelsOf(bytes.subarray(0, end))).toThrow(/cut off/);
  });

  test('masks give each colour its bits, and alpha its own', () => {
    const header = { width: 2, height: 1, compression: 3 };
    expect(pixelsOf(bmp({ ...header, depth: 16 }, little(0xf800, 0x7e0, 0x1f), [0xe0, 7, 255, 255]))).toEqual(
      [1 / 3, 1],
    );
    const masks = little(0xff000000, 0xff0000, 0xff00, 0xff);
    expect(pixelsOf(bmp({ ...header, depth: 32, size: 56 }, masks, little(0xff0000ff, 0xfe)))).toEqual([
      1 / 3,
      null,
    ]);
  });

  test.each([
    [bmp({ depth: 8 }, palette, [3, 0, 0, 0, 0, 0, 0]), /palette lacks/],
    [bmp({ depth: 0, compression: 4 }, [], []), /rare kind of BMP/],
    [bmp({ depth: 8, width: -3 }, palette, []), /no BMP/],
  ])('bad case %#', (bytes, cause) => expect(() => pixelsOf(bytes)).toThrow(cause));
});

describe('bad images', () => {
  const header = { width: 2, height: 2, depth: 8, type: 0 };
  const good = png(header, [0, 1, 2, 0, 3, 4]);

  test.each([
    ['', /is empty/],
    ['P5 0 4 255\n', /empty: 0 × 4/],
    ['P5 4', /cut off: its header ends before the height/],
    ['P5 2 3 255\nabcde', /cut off: it has 2 of its 3 rows/],
    ['P2 2 2 255 1 2 3', /cut off: it has 1 of its 2 rows/],
    ['P2 1 1 255 1 2', /more pixels than its header/],
    ['P5 2 1 255\n\xc3\xbe\xc3\xbe', /copied as text/],
    ['P2 2 1 15 1 16', /a pixel is 16/],
    ['P2 2 1 15 1 -1', /whole number/],
    ['P5 1 1 0\n\0', /largest grey is 0/],
    ['\xff\xd8\xff\xe0', /a JPEG/],
    ['version https://git-lfs.github.com/spec/v1', /Git LFS/],
    ['<html>', /no PGM, PNG or BMP/],
    [png(header, [0, 1, 2]), /fewer pixels/],
    [png(header, [9, 1, 2, 0, 3, 4]), /unknown filter/],
    [png({ ...header, type: 3 }, [0, 0, 1, 0, 0, 0], { PLTE: [1, 2, 3] }), /palette lacks/],
    [good.map((byte, at) => (at === 43 ? byte ^ 1 : byte)), /checksum/],
  ])('case %#', (content, cause) => expect(() => pixelsOf(bytesOf(content))).toThrow(cause));

  test('a PNG that is cut anywhere before its last chunk says so', () => {
    for (let end = 4; end < good.length - 4; end++)
      expect(() => pixelsOf(good.subarray(0, end))).toThrow(/cut off/);
  });

  test('so is one with a side past its limit', () => {
    expect(() => openImage(png({ ...header, width: 1, height: 5e7 }, [0]))).toThrow(
      /limit for a side is 100,000/,
    );
    expect(openImage(bytesOf('P5 100000 1 255\n')).width).toBe(100_000);
  });

  test('one past the limit is refused by its header alone', () => {
    for (const bytes of [
      bytesOf('P5 10000 5001 255\n'),
      png({ ...header, width: 10_000, height: 5001 }, [0]),
    ])
      expect(() => openImage(bytes)).toThrow(/10,000 × 5,001 pixels, and the limit is 50,000,000/);
    expect(openImage(bytesOf('P5 10000 5000 255\n')).height).toBe(5000);
  });
});
