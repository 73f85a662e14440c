import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { archive, open, refusal, workbook } from '../../testing/files.ts';

const BOOK = workbook({
  Notes: [['Measured in May']],
  Yard: [
    ['North yard'],
    [],
    [null, 'Name', 'X (m)', 'Y (m)', 'Heading'],
    [null, 'Gate', 1.234, '2,5', 90],
    [null, 7, 3, 4],
  ],
  Field: [
    ['x', 'y'],
    [8, 9],
  ],
});

test('the first sheet with a table is read, and the others are told', async () => {
  const { waypoints, notes } = await open(BOOK);
  expect(waypoints).toEqual([
    { name: 'Gate', x: 1.234, y: 2.5, headingDeg: 90 },
    { name: '7', x: 3, y: 4 },
  ]);
  expect(notes).toMatch(/sheet "Yard", and skipped "Notes" and "Field"/);
});

test('another sheet can be chosen', async () => {
  expect((await open(BOOK, { layer: 'Field' })).waypoints).toEqual([{ x: 8, y: 9 }]);
  expect((await refusal(BOOK, { layer: 'Barn' })).message).toMatch(/"Notes", "Yard" or "Field"/);
});

test.each([
  ['an error', '<c r="@" t="e"><v>#DIV/0!</v></c>', /row 2, column "heading": "#DIV\/0!"/],
  ['a date', '<c r="@" t="d"><v>2024-05-01</v></c>', /row 2, column "heading": "2024-05-01"/],
  ['a formula that was never calculated', '<c r="@"><f>A2*2</f></c>', /row 2, column "heading": "=A2\*2"/],
])('%s is not an empty cell', async (_, cell, message) => {
  expect(
    (
      await refusal(
        workbook({
          Yard: [
            ['x', 'y', 'heading'],
            [1, 2, cell],
          ],
        }),
      )
    ).message,
  ).toMatch(message);
});

test('one far cell cannot make the parser fill a vast sheet', async () => {
  const book = workbook({ Yard: [['x', 'y', '<c r="XFD1048576"><v>1</v></c>']] });
  expect((await refusal(book)).message).toMatch(/limit of 5,000,000 cells/);
});

test('a far cell that has only a format does not count', async () => {
  const book = workbook({
    Yard: [
      ['x', 'y'],
      [1, 2, '<c r="XFD1048576" s="0"/>'],
    ],
  });
  expect((await open(book)).waypoints).toEqual([{ x: 1, y: 2 }]);
});

test('a sheet that is only a chart is passed over', async () => {
  const parts = Object.entries(unzipSync(BOOK)).map(([name, bytes]) => [
    name,
    strFromU8(bytes).replace('/worksheet"', '/chartsheet"'),
  ]);
  expect((await open(archive(Object.fromEntries(parts)))).notes).toMatch(/"Yard", and skipped "Field"/);
});

test('damaged and foreign archives are refused', async () => {
  expect((await refusal(BOOK.subarray(0, 300))).message).toMatch(/damaged/);
  expect((await refusal(archive({ 'a.txt': '1,2' }))).message).toMatch(/neither a workbook/);
  expect((await refusal(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0))).message).toMatch(/Save it as .xlsx/);
});
