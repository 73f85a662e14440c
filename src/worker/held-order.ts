import type { Leg, Report } from '../result/result.ts';
import { withListed } from '../scene/commands.ts';
import type { ValidScene } from '../scene/scene.ts';

/** The scene with its waypoints listed in `order`, to be driven just so. */
export function sceneInOrder(scene: ValidScene, order: readonly number[]): ValidScene {
  return { ...withListed(scene, order), order: 'given' };
}

/** Turns the report on `sceneInOrder(scene, order)` into one with the indices of `scene`. */
export function inListedTerms({ result, detail }: Report, order: readonly number[]): Report {
  const byIndex = <Value>(byPlace: Value[]): Value[] => {
    const values = [...byPlace];
    for (const [place, value] of byPlace.entries()) values[order[place]] = value;
    return values;
  };
  const renumber = (leg: Leg): Leg => ({ ...leg, from: order[leg.from], to: order[leg.to] });
  return withoutBound({
    result: {
      ...result,
      order: [...order],
      headingsDeg: byIndex(result.headingsDeg),
      legs: result.legs.map(renumber),
      relaxedLegs: result.relaxedLegs.map(renumber),
    },
    detail: { ...detail, sectors: byIndex(detail.sectors) },
  });
}

/** What was proved holds for one order. For all orders, only this is known. */
export const withoutBound = ({ result, detail }: Report): Report => ({
  result: { ...result, lowerBound: 0, gap: result.length === 0 ? 0 : null, guarantee: undefined },
  detail,
});
