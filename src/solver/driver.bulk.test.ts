import { describe, expect, test } from 'vitest';
import { seededRandom } from '../common/random.ts';
import { randomScene } from '../testing/random-scene.ts';
import { PAPER_SCENES, referenceScene } from '../testing/reference.ts';
import { solveChecked } from '../testing/solve-checked.ts';

const segmentsOf = ({ legs }) => legs.flatMap(({ segments }) => segments);
const distanceIn = (gear, result) =>
  segmentsOf(result).reduce((sum, segment) => sum + (segment.gear === gear ? segment.length : 0), 0);

describe('what a driver expects', () => {
  const angles = [0, 1e-3, 17, 45, 90, 133.7, 180, 200, 270, 359];

  test.each(angles.flatMap((deg) => ['given', 'best'].map((order) => [deg, order])))(
    'a row of free waypoints at %d° is driven straight and forward, in the %s order',
    async (deg, order) => {
      const [cos, sin] = [Math.cos((deg * Math.PI) / 180), Math.sin((deg * Math.PI) / 180)];
      const waypoints = [0, 0.3, 5, 6, 40].map((along) => ({ x: 3 + along * cos, y: along * sin - 7 }));
      const result = await solveChecked({ turningRadius: 2, order, waypoints });
      expect(result.length).toBeCloseTo(40, 9);
      expect(result.cusps).toEqual([]);
      expect(segmentsOf(result).map(({ steer, gear }) => `${steer} ${gear}`)).toEqual(
        Array(4).fill('straight forward'),
      );
    },
  );

  test('a gear change exactly at a waypoint is a cusp, and the ends of a closed route are none', async () => {
    const waypoints = [0, 10].map((x) => ({ x, y: 0, headingDeg: 0 }));
    const { cusps, length } = await solveChecked({ turningRadius: 1, closed: true, waypoints });
    expect(length).toBe(20);
    expect(cusps).toEqual([{ x: 10, y: 0, headingDeg: 0 }]);
  });

  test('a tour is driven in the direction that its headings face', async () => {
    const clockwise = [0, 300, 240, 180, 120, 60].map((deg) => ({
      x: 10 * Math.cos((deg * Math.PI) / 180),
      y: 10 * Math.sin((deg * Math.PI) / 180),
      headingDeg: deg + 90,
    }));
    const result = await solveChecked({
      turningRadius: 1,
      order: 'best',
      closed: true,
      waypoints: clockwise,
    });
    expect(result.order).toEqual([0, 5, 4, 3, 2, 1]);
    expect(distanceIn('reverse', result)).toBe(0);
  });

  test.each([{ k: 8 }, { gap: 1e-3 }])(
    'with free headings, most of the way is forward (%o)',
    async (solver) => {
      for (let seed = 0; seed < 25; seed++) {
        const random = seededRandom(seed);
        const waypoints = Array.from({ length: 6 }, () => ({ x: 10 * random(), y: 10 * random() }));
        const result = await solveChecked({ turningRadius: 1, closed: seed % 2 === 0, solver, waypoints });
        expect(distanceIn('reverse', result)).toBeLessThanOrEqual(distanceIn('forward', result));
      }
    },
  );

  test.each([...PAPER_SCENES, 'any-heading', 'two-hundred', 'either-way', 'utm'])(
    '%s has no sliver',
    async (name) => {
      const scene = referenceScene(name, { order: 'given', solver: { gap: 1e-4 } });
      const shortest = Math.min(...segmentsOf(await solveChecked(scene)).map(({ length }) => length));
      expect(shortest).toBeGreaterThan(1e-6 * scene.turningRadius);
    },
  );

  test('the same scene gives the same route', async () => {
    const scenes = [
      referenceScene('paper-03', { order: 'best', closed: true }),
      randomScene(7),
      randomScene(8),
    ];
    for (const scene of scenes) {
      const [first, second] = await Promise.all([solveChecked(scene), solveChecked(scene)]);
      expect({ ...first, seconds: 0 }).toEqual({ ...second, seconds: 0 });
    }
  });
});

describe.each(
  [{ k: 16 }, { gap: 1e-4 }].flatMap((solver) =>
    ['given', 'best'].flatMap((order) => [false, true].map((closed) => ({ solver, order, closed }))),
  ),
)('degenerate scenes, with %j', (settings) => {
  const solveThrough = async (waypoints) => {
    const result = await solveChecked({ turningRadius: 2, ...settings, waypoints });
    expect(result.status).toBe('solved');
    return result;
  };
  const laps = settings.closed ? 2 : 1;

  test.each([[[]], [[{ x: 3, y: 4, headingDeg: 30 }]]])('%j is an empty route', async (waypoints) => {
    expect(await solveThrough(waypoints)).toMatchObject({
      length: 0,
      lowerBound: 0,
      gap: 0,
      legs: [],
      cusps: [],
    });
  });

  test.each([{}, { headingDeg: 12 }, { headingDeg: 350, fovDeg: 40 }])(
    'identical points %j need no driving',
    async (wedge) => {
      const result = await solveThrough(Array(6).fill({ x: 1, y: 2, ...wedge }));
      expect(result).toMatchObject({ length: 0, gap: 0 });
      expect(segmentsOf(result)).toEqual([]);
    },
  );

  test('turning on the spot costs the radius times the angle', async () => {
    const { length } = await solveThrough([0, 90].map((headingDeg) => ({ x: 0, y: 0, headingDeg })));
    expect(length).toBeCloseTo(laps * Math.PI, 9);
  });

  test('points in a row are driven along it', async () => {
    const { length } = await solveThrough(
      [0, 1, 2, 3, 4].map((x) => ({ x, y: 0, headingDeg: 0, fovDeg: 90 })),
    );
    expect(length).toBeCloseTo(laps * 4, 9);
  });

  test('coordinates in the millions give the route that they give at the origin', async () => {
    const near = [0, 1, 2, 3, 4].map((i) => ({
      x: (i * 7) % 11,
      y: (i * 5) % 13,
      headingDeg: 70 * i,
      fovDeg: 60,
    }));
    const far = near.map((waypoint) => ({ ...waypoint, x: waypoint.x + 691_000, y: waypoint.y + 5_334_000 }));
    expect((await solveThrough(far)).length).toBeCloseTo((await solveThrough(near)).length, 9);
  });
});
