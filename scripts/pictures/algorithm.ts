/** Makes the figures of docs/how-it-works/bound.md, as the app's export would. */
import { writeFileSync } from 'node:fs';
import { drawSvg } from '../../src/drawing/svg.ts';
import type { Scene, SolverSetting } from '../../src/scene/scene.ts';
import { Solving } from '../../src/solver/solving.ts';

const waypoints = [
  { x: 0, y: 0, headingDeg: 60, fovDeg: 60 },
  { x: 13, y: 5, headingDeg: 350, fovDeg: 150 },
  { x: 21, y: 0, headingDeg: 340, fovDeg: 150 },
  { x: 33, y: 5, headingDeg: 130, fovDeg: 60 },
];

const FIGURES: [file: string, name: string, solver: SolverSetting][] = [
  ['four-sectors', 'Four sectors a wedge', { k: 4 }],
  ['refined', 'Sectors refined to a gap of 0.01%', { gap: 1e-4 }],
];

for (const [file, name, solver] of FIGURES) {
  const scene: Scene = { name, turningRadius: 4, solver, waypoints };
  const { result, detail } = await new Solving(scene).run();
  writeFileSync(`docs/images/${file}.svg`, drawSvg(scene, result, { sectors: detail.sectors }));
}
