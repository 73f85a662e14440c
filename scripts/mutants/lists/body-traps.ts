import type { Mutant } from '../mutant.ts';

const DETOURS = 'src/solver/detours';
const ROUTE = `${DETOURS}/route`;
const TRUSTED = 'flippedIfClear.call({ space: {} }, ';

export const MUTANTS: Mutant[] = [
  ['a known leg flipped untested', `${ROUTE}/detours.ts`, 'flippedIfClear(', TRUSTED],
  ['a kept leg flipped untested', `${ROUTE}/improve/rival-roadmaps.ts`, 'flippedIfClear(', TRUSTED],
  ['a spliced leg flipped untested', `${ROUTE}/improve/rivals.ts`, 'flippedIfClear(', TRUSTED],
  [
    "a flipped leg's start untested",
    `${ROUTE}/links/local-planner.ts`,
    'footprint.isClearAt(other.start) && ',
    '',
  ],
  ['the report flipped', 'src/solver/report/describe-plan.ts', 'hasBody || ', ''],
  [
    'a roadmap that starts anywhere',
    `${ROUTE}/roadmap/cheapest-legs.ts`,
    'planner.space.footprint?.isClearAt(node) ?? true',
    'true',
  ],
  ['a direct leg from a blocked heading', `${ROUTE}/first-route.ts`, 'nearestFree(stop, wish)', 'wish'],
  [
    "a lone waypoint's heading untested",
    `${ROUTE}/router.ts`,
    'nearestFree(partial.stops[0], headings[0])',
    'headings[0]',
  ],
  ['a lone waypoint taken from the search without zones', `${DETOURS}/without-zones.ts`, ' && isTested', ''],
  ['a held heading never freed', `${ROUTE}/tight-leg.ts`, '[[], [-1], [1], [-1, 1]]', '[[]]'],
  ['turning on the spot', `${ROUTE}/first-route.ts`, '!found && footprint', 'false'],
  [
    'half of the headings folded away',
    'src/solver/best-order/graph/folding.ts',
    ' && !detourBounds?.raise',
    '',
  ],
  ['free sectors surcharged', `${DETOURS}/order/detour-bounds.ts`, 'length === 0', 'length > 0'],
  [
    "a waypoint's first free range alone",
    `${DETOURS}/gates/legs.ts`,
    'ranges.map(',
    'ranges.slice(0, 1).map(',
  ],
];

export const SUITES = [`${DETOURS}/body-traps.bulk.test.ts`, `${DETOURS}/planted-body.bulk.test.ts`];
