import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { validateScene } from '../scene/validate.ts';
import { solve } from '../solver/solve.ts';
import { archive, load, workbook } from '../testing/files.ts';
import { COORDINATES, DECIMALS, HEADINGS } from './common/options.ts';
import { EXPORT_FORMATS, type ExportFormat, exportRoute } from './export.ts';

const RUNS = Number(process.env.WEDGEWAY_MANGLE_RUNS ?? 300);

const scene = {
  origin: { lat: 47, lon: 8 },
  turningRadius: 2,
  waypoints: [
    { x: 0, y: 0, headingDeg: 90, name: 'Gate' },
    { x: 1, y: 0, headingDeg: 90 },
  ],
};
const result = await solve(scene);
const exported = async (format: ExportFormat): Promise<string> =>
  exportRoute(format, scene, result, { step: 9 });
const FILES: Record<string, string | Uint8Array> = {
  ...Object.fromEntries(
    await Promise.all(
      Object.keys(EXPORT_FORMATS).map(async (format) => [format, await exported(format as ExportFormat)]),
    ),
  ),
  table: 'Yard\nname;lat;lon;yaw min;yaw max\n"Gate";47,1;8°30\'E;0;1,5\n# note\nBarn;47,2;8,6;;\n',
  pairs: 'A: (1, 2), (3.5, 4)\n(5, 6)\n',
  spaces: 'x (m) y (ft) heading fov\n1 2 90° 30\n3 4 10 20\n',
  rviz: 'base: &b {frame_id: map}\nwaypoints:\n  waypoint0:\n    <<: *b\n    pose: [1, 2, 0]\n    orientation: [1, 0, 0, 0]\n',
  parameters: 'node:\n  x: [1, 2]\n  y: [3, 4]\nother:\n  waypoints: [1, 2, 3, 4]\n',
  tsplib:
    'NAME: a\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 16.47 96.10\n2 16.47 94.44\nEOF\n',
  polygon:
    '{"type":"Feature","crs":{"properties":{"name":"EPSG:3857"}},"geometry":{"type":"MultiPolygon","coordinates":[[[[1e6,2],[3,4],[1e6,2]]]]}}',
  xlsx: workbook({
    Yard: [
      ['x', 'y'],
      [1, 2],
    ],
  }),
  kmz: archive({ 'doc.kml': await exported('kml') }),
};

const SCRAPS = [
  '',
  '\n',
  ',',
  ';',
  '"',
  '-',
  ':',
  ' ',
  '\t',
  '[',
  ']',
  '{',
  '}',
  '<',
  '>',
  '&',
  '#',
  '*b',
  '(',
  '°',
  '0',
  '1e999',
  '1e300',
  'null',
  '[]',
  '{}',
  '[[]]',
  'true',
  '""',
  '__proto__',
  'constructor',
  '{"toString":1}',
  '\0',
];
const TOKEN = /"[^"]*"|[\w.-]+|[\s\S]/g;

const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(1e6)),
    length: fc.constantFrom(0, 1, 1, 1, 1, 3, 12, 1e6),
    scrap: fc.constantFrom(...SCRAPS),
    byte: fc.nat(255),
  }),
  { minLength: 1, maxLength: 3 },
);
const options = fc.oneof(
  { weight: 3, arbitrary: fc.constant({}) },
  fc.record(
    {
      coordinates: fc.constantFrom(...COORDINATES),
      headings: fc.constantFrom(...HEADINGS),
      decimal: fc.constantFrom(...DECIMALS),
      columns: fc.shuffledSubarray(['x', 'y', 'lat', 'lon', 'yaw', 'qw', 'fov', '-']),
      layer: fc.constantFrom('all', 'lines'),
      thin: fc.constant(1),
    },
    { requiredKeys: [] },
  ),
);

/** Text is mangled by the token, so that it often stays well-formed and reaches the readers. */
function mangle(
  file: string | Uint8Array,
  changes: { at: number; length: number; scrap: string; byte: number }[],
): Uint8Array {
  if (typeof file === 'string') {
    const tokens = file.match(TOKEN) ?? ([] as string[]);
    const words = tokens.flatMap((token, index) => (token.trim() ? [index] : []));
    for (const { at, length, scrap } of changes) tokens.splice(words[at % words.length], length, scrap);
    return strToU8(tokens.join(''));
  }
  const bytes = [...file];
  for (const { at, length, byte } of changes) bytes.splice(at % file.length, length, byte);
  return Uint8Array.from(bytes);
}

test.each(Object.keys(FILES))('a mangled %s file gives a scene or a clear error', async (name) => {
  const property = fc.asyncProperty(edits, options, async (changes, chosen) => {
    const { scene, failure } = await load(mangle(FILES[name], changes), chosen);
    if (scene) expect(validateScene(scene)).toEqual(scene);
    else {
      expect(failure.message).toMatch(/^input: [^\n]{10,400}[.?]$/);
      expect(failure.message).not.toMatch(/\[object |undefined"|Cannot read|is not a function/);
    }
  });
  await fc.assert(property, { seed: 5, numRuns: RUNS });
});
