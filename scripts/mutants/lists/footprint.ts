import type { Mutant } from '../mutant.ts';

const RECTANGLE = 'src/zones/rectangle.ts';
const SWING = 'src/zones/swing.ts';
const FOOTPRINT = 'src/zones/footprint.ts';
const HEADINGS = 'src/zones/contact-headings.ts';
const SPACE = 'src/zones/free-space.ts';

export const MUTANTS: Mutant[] = [
  ["no gap along the edge's normal", RECTANGLE, 'offEdge > gap * length', 'false'],
  ["an edge's ends not measured", RECTANGLE, /Math\.min\(this\.#squaredTo\(ax.*\)\)/, 'Infinity'],
  ['the corners not measured', RECTANGLE, 'corner < 4', 'corner < 0'],
  ['a box passed by too soon', RECTANGLE, 'HALF_WIDTH] - inset', 'HALF_WIDTH] - 2 * inset'],
  ['a straight that sweeps nothing ahead', FOOTPRINT, 'front + Math.max(0, run)', 'front'],
  ['a straight that sweeps nothing behind', FOOTPRINT, 'rear + Math.max(0, -run)', 'rear'],
  ['no end of an arc tested', SWING, 'if (tightest.at >= 0) return true;', ''],
  ["no corners' arcs", SWING, 'arc.radius > nearest &&', 'false &&'],
  ["no vertex's arc", SWING, 'toVertex > inner - keep &&', 'false &&'],
  ['a vertex that turns with the car', SWING, 'x * this.#sin, -1)', 'x * this.#sin, 1)'],
  ['an arc over half a turn taken as less', SWING, 'Math.abs(this.#turn) > Math.PI', 'false'],
  ["no bulge beyond an arc's chord", SWING, 'outer * (1 - halfCos)', '0'],
  ['the inner side sweeps nothing', SWING, 'Math.abs(radius) - width / 2', 'Math.abs(radius)'],
  ['the nose swings no wider than the side', SWING, 'Math.max(front, rear) ** 2 + ', ''],
  ['a flat arc taken as straight', SPACE, /margin \+ Math\.abs\(curvature \* run\)[^;]*/, 'margin'],
  ['a pose inside a zone', SPACE, ' && this.isFree(pose.x, pose.y, margin)', ''],
  ['no touching without a clearance', FOOTPRINT, 'Math.max(0, length - added)', 'length'],
  ['no heading where a corner meets a vertex', HEADINGS, 'halfSine <= 1', 'false'],
  ['no heading where a corner meets an edge', HEADINGS, 'hand of [1, -1]) addAbout', 'hand of []) addAbout'],
  ['no heading where a vertex meets a side', HEADINGS, '(toSide + keep) / toVertex', '2'],
  [
    'a free heading taken to hold too far',
    FOOTPRINT,
    'Math.abs(spare) / this.reach',
    '(9 * Math.abs(spare)) / this.reach',
  ],
];

export const SUITES = ['src/zones/footprint.bulk.test.ts'];
