import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { pointOf } from '../../state/backdrop-store.ts';
import { imageSize, withoutExif } from './image-size.ts';
import { readWorldFile } from './world-file.ts';

test('a world file puts the middle of each pixel where its six numbers say', () => {
  const [a, d, b, e, c, f] = [0.3, 0.1, 0.2, -0.4, 5000, 7000];
  const frame = readWorldFile(`\uFEFF${[a, d, b, e, c, f].join('\r\n').replaceAll('.', ',')}\r\n`, 40, 20);
  for (const [column, row] of [
    [0, 0],
    [39, 0],
    [7, 19],
  ]) {
    const { x, y } = pointOf(frame, (column + 0.5) / 40, (row + 0.5) / 20);
    expect(x).toBeCloseTo(a * column + b * row + c, 9);
    expect(y).toBeCloseTo(d * column + e * row + f, 9);
  }
});

test.each([
  ['1 0 0 -1 5', /has 5/],
  ['1 0 0 -1 5 north', /"north"/],
  ['1 1 2 2 0 0', /size of zero/],
])('the world file "%s" is refused by its cause', (text, cause) => {
  expect(() => readWorldFile(text, 10, 10)).toThrow(cause);
});

const hex = (text: string) => Uint8Array.from(Buffer.from(text.replaceAll(' ', ''), 'hex'));

test.each([
  ['PNG', encode({ width: 300, height: 2, data: new Uint8Array(600), channels: 1 })],
  // A thumbnail with a size and an end of its own, a table, padding, a progressive frame, and the scan.
  [
    'JPEG',
    hex(
      'ffd8 ffe1000d ffc0000008 0001 0001 ffd9 ffc40007 0000050005 ff ffc20008 08 0002 012c 01 ffda0002 12ff003456 ffd9',
    ),
  ],
])('a %s tells its size, and is refused wherever it is cut', (_, bytes) => {
  expect(imageSize(bytes)).toEqual({ width: 300, height: 2 });
  expect(imageSize(Uint8Array.of(...bytes, 1, 2, 3))).toEqual({ width: 300, height: 2 });
  for (let length = 4; length < bytes.length; length++)
    expect(() => imageSize(bytes.subarray(0, length))).toThrow(/cut off/);
});

test('EXIF data is cut out of a JPEG and a PNG, and nothing else is', async () => {
  const png = Buffer.from(encode({ width: 1, height: 1, data: Uint8Array.of(0), channels: 1 })).toString(
    'hex',
  );
  for (const [before, exif, after] of [
    [
      'ffd8 ffe10006 68747470',
      'ffe1000a 45786966 0000 4d4d',
      'ffc00008 08 0002 012c 01 ffda0002 12ff003456 ffd9',
    ],
    [png.slice(0, 66), '00000002 65584966 4d4d 00000000', png.slice(66)],
  ]) {
    const bare = await withoutExif(new Blob([hex(before + exif + after)]));
    expect(new Uint8Array(await bare.arrayBuffer())).toEqual(hex(before + after));
    expect(await withoutExif(bare)).toBe(bare);
  }
});
