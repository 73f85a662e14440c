/** Writes where PROJ has a point of some grids, with their .prj files, for the tests that must do without it. */
import { writeFileSync } from 'node:fs';
import { catalogue } from '../src/formats/grids/catalogue.ts';
import { inGrids, placesIn, prjOf } from '../src/testing/proj.ts';

/** Each method of projection, each kind of unit and shift, and the grids that have been wrong. */
const CODES = [
  2039, 2048, 2056, 2062, 2065, 2082, 2100, 2263, 2462, 3035, 3079, 3167, 3303, 3375, 3395, 3405, 3413, 3844,
  3857, 4087, 4277, 4807, 5070, 5513, 5514, 5880, 6247, 6933, 7801, 8441, 9210, 21781, 23030, 23700, 27200,
  27572, 28992, 29873, 30200, 31251, 31370, 31467, 32661,
].map((code) => `EPSG:${code}`);
/** These get the other dialects too, without the codes that would give them away. */
const IN_ALL_DIALECTS = /:(2048|2263|3375|3413|5514|27572)$/;

const listings = catalogue().filter(({ code }) => CODES.includes(code));
const truths = inGrids(listings.map(({ code, bounds }) => ({ code, places: placesIn(bounds).slice(0, 1) })));
const rows = listings.map(({ code }, index) => {
  const dialects = ['WKT1_ESRI', ...(IN_ALL_DIALECTS.test(code) ? ['WKT1_GDAL', 'WKT2_2019'] : [])];
  const files = dialects.flatMap(
    (dialect) => prjOf(code, dialect)?.replace(/,(AUTHORITY|ID)\[.*?\]/g, '') ?? [],
  );
  return { code, truth: truths[index][0], files };
});
writeFileSync('src/testing/reference/listed-grids.json', `${JSON.stringify(rows, null, 2)}\n`);
