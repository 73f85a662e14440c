import { countOf, formatLength, formatNumber, withUnit } from '../common/format-number.ts';
import { formatSize, headlineFigures, verdictOf } from '../drawing/headline.ts';
import type { Result } from '../result/result.ts';
import type { ValidScene } from '../scene/scene.ts';
import { hasZones } from '../zones/zone.ts';
import { printable } from './terminal.ts';

const MAX_LISTED_VISITS = 60;
const LABEL_WIDTH = 13;
/** As a share of the length. */
const MUCH_REVERSING = 0.25;

export function summarize(scene: ValidScene, result: Result): string {
  const { name, unit, waypoints } = scene;
  const figures = headlineFigures(result);
  const problem = [
    countOf(waypoints.length, 'waypoint'),
    `${scene.order} order`,
    scene.closed ? 'closed' : 'open',
    `turning radius ${formatLength(scene.turningRadius, unit)}`,
    ...describeVehicle(scene),
    ...(scene.body ? [`body ${formatSize(scene.body, unit)}`] : []),
    ...(scene.steeringLength ? [`steering length ${formatLength(scene.steeringLength, unit)}`] : []),
    ...describeSite(scene),
    ...('k' in scene.solver ? [`k = ${scene.solver.k}`] : []),
  ].join(', ');
  const rows = [
    ...(figures.cost === undefined ? [] : [['Cost', withUnit(figures.cost, unit)]]),
    ['Length', withUnit(figures.length, unit)],
    ['Lower bound', withUnit(figures.lowerBound, unit)],
    ['Gap', figures.gap],
    ['Cusps', result.cusps.length.toLocaleString('en')],
    ['In reverse', describeReversing(scene, result)],
    ...(scene.order === 'best' ? [['Order', describeOrder(result.order)]] : []),
    ['Time', `${formatNumber(result.seconds, 2)} s`],
  ];
  const lines = [
    name ? `${name}: ${problem}` : problem,
    ...rows.map(([label, value]) => label.padEnd(LABEL_WIDTH) + value),
    verdictOf(result),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

function describeVehicle({ reverseFactor, cuspCost, forwardOnly, unit }: ValidScene): string[] {
  if (forwardOnly) return ['forward only'];
  return [
    ...(reverseFactor ? [`reverse factor ${formatNumber(reverseFactor)}`] : []),
    ...(cuspCost ? [`cusp cost ${formatLength(cuspCost, unit)}`] : []),
  ];
}

function describeSite(scene: ValidScene): string[] {
  const { obstacles, boundary, clearance, unit } = scene;
  return [
    ...(obstacles ? [countOf(obstacles.length, 'zone')] : []),
    ...(boundary ? ['a boundary'] : []),
    ...(clearance && hasZones(scene) ? [`clearance ${formatLength(clearance, unit)}`] : []),
  ];
}

/** Leads to the price, for a car that has none and backs a long way. */
function describeReversing({ unit, reverseFactor = 1 }: ValidScene, { legs, length }: Result): string {
  const inReverse = legs
    .flatMap((leg) => leg.segments)
    .reduce((sum, segment) => (segment.gear === 'reverse' ? sum + segment.length : sum), 0);
  const figure = formatLength(inReverse, unit);
  if (reverseFactor > 1 || inReverse <= MUCH_REVERSING * length) return figure;
  return `${figure} (${Math.round((100 * inReverse) / length)}% of the route; see --reverse-factor and --forward-only)`;
}

/** The waypoints as people count them, from 1. */
function describeOrder(order: number[]): string {
  const listed = order.slice(0, MAX_LISTED_VISITS).map((index) => index + 1);
  return listed.join(' ') + (order.length > listed.length ? ' … (--format result has them all)' : '');
}
