/** Uses every name that version 1.0 exports, as a program of that time could. Add to it, but never change what is there. */
export const RELEASED_PROGRAM = `
import {
  type Leg, NoRouteError, type Path, type Pose, parseScene, pathLength, poseAt, type Result, type Sample, type Scene,
  type Segment, type SolveOptions, sampleRoute, shortestIntervalPath, shortestPath, solve, toSvg, type ValidScene,
  type Vehicle, type Waypoint, type Wedge, type Zone,
} from 'wedgeway';
import {
  type ExportFormat, type InputFile, type Note, type ReadOptions, readScene, type WriteOptions, writeRoute,
} from 'wedgeway/formats';

function expectThat(holds: boolean, what: string): void {
  if (!holds) throw new Error(what);
}
const fileOf = (name: string, text: string): InputFile => ({ name, bytes: new TextEncoder().encode(text) });

const vehicle: Vehicle = { reverseFactor: 2, cuspCost: 1, forwardOnly: false };
const [from, to]: Pose[] = [{ x: 0, y: 0, theta: 0 }, { x: 0, y: 2, theta: Math.PI }];
const path: Path = shortestPath(from, to, 1, vehicle);
expectThat(Math.abs(pathLength(from, to, 1) - Math.PI) < 1e-9, 'pathLength');
expectThat(Math.abs(poseAt(path, path.length).y - 2) < 1e-9, 'poseAt');
const [start, end]: Wedge[] = [0, 5].map((x) => ({ x, y: 0, min: -1, max: 1 }));
expectThat(Math.abs(shortestIntervalPath(start, end, 1).length - 5) < 1e-9, 'shortestIntervalPath');

const waypoints: Waypoint[] = [{ x: 0, y: 0, headingDeg: 0, fovDeg: 90, eitherWay: false, name: 'Gate' }, { x: 20, y: 0 }];
const pond: Zone = { circle: { x: 10, y: 0, radius: 2 }, name: 'Pond' };
const scene: Scene = {
  ...vehicle, turningRadius: 2, clearance: 0.5, origin: { lat: 47, lon: 8 }, solver: { gap: 0.05 }, obstacles: [pond], waypoints,
};
const valid: ValidScene = parseScene(JSON.stringify(scene));
expectThat(valid.version === 2, 'the version');
const options: SolveOptions = { timeLimitSeconds: 60, signal: new AbortController().signal, onProgress() {} };
const result: Result = await solve(valid, options);
expectThat(
  Object.keys(result).sort().join() ===
    'cost,cusps,gap,headingsDeg,legs,length,lowerBound,notices,order,relaxedCost,relaxedLegs,relaxedLength,seconds,status,turningRadius',
  'the fields of a result',
);
// Programs switch over these, so a new value would not compile.
const statuses: Record<Result['status'], number> = { running: 0, solved: 1, 'time-limit': 2, cancelled: 3, stalled: 4 };
const sides: Record<Segment['steer'], number> = { left: 1, straight: 0, right: -1 };
const gears: Record<Segment['gear'], number> = { forward: 1, reverse: -1 };
const [leg]: Leg[] = result.legs;
expectThat(statuses[result.status] === 1, 'the status');
expectThat(leg.segments.every(({ steer, gear }) => steer in sides && gear in gears), 'the segments');
const samples: Sample[] = sampleRoute(result, 0.1);
expectThat(samples.every(({ x, y }) => Math.hypot(x - 10, y) > 2.499), 'the clearance');
expectThat(toSvg(scene, result).includes('<svg'), 'toSvg');

const refusal: unknown = await solve({ ...scene, waypoints: [{ x: 10, y: 0 }] }).catch((error) => error);
expectThat(refusal instanceof NoRouteError && refusal.proved && refusal.waypoints.join() === '0', 'NoRouteError');

const formats: ExportFormat[] = ['result', 'scene', 'svg', 'csv', 'yaml', 'geojson', 'gpx', 'kml', 'plan', 'waypoints'];
const written: WriteOptions = { step: 1 };
for (const format of formats) expectThat((await writeRoute(format, scene, result, written)).text !== '', format);
const read: ReadOptions = {
  radius: 1, clearance: 0.1, order: 'best', closed: true, k: 4,
  map: {
    yaml: fileOf('map.yaml', 'image: map.pgm\\nresolution: 2\\norigin: [0, 0, 0]\\nnegate: 0\\noccupied_thresh: 0.65\\nfree_thresh: 0.2'),
    image: fileOf('map.pgm', 'P2 3 3 255 255 255 255 255 0 255 255 255 255'),
  },
};
const opened: { scene: ValidScene; notes: Note[] } = await readScene(fileOf('stops.csv', 'x,y\\n1,1\\n5,5'), read);
expectThat(opened.scene.obstacles?.length === 1 && opened.scene.closed, 'readScene');
`;
