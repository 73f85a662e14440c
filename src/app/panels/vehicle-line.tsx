import { formatLength, formatNumber } from '../../common/format-number.ts';
import { formatSize } from '../../drawing/headline.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { reversingOf } from '../editing/vehicle-edits.ts';
import { useCalmScene } from '../solving/calm-stores.ts';

/** From this share of the route in reverse, a price is worth offering. */
const MUCH_REVERSING = 0.25;

function describeVehicle(scene: ValidScene): string {
  const { turningRadius, reverseFactor = 1, cuspCost = 0, clearance = 0, steeringLength, body, unit } = scene;
  const prices = [
    ...(reverseFactor > 1 ? [`reverse ×${formatNumber(reverseFactor)}`] : []),
    ...(cuspCost > 0 ? [`gear change ${formatLength(cuspCost, unit)}`] : []),
  ];
  return (
    [
      `Radius ${formatLength(turningRadius, unit)}`,
      ...(body ? [formatSize(body, unit)] : []),
      ...(steeringLength ? [`steers over ${formatLength(steeringLength, unit)}`] : []),
      ...{ free: ['reverses freely'], priced: prices, never: ['forward only'] }[reversingOf(scene)],
      ...(clearance > 0 && hasZones(scene) ? [`clearance ${formatLength(clearance, unit)}`] : []),
    ]
      // A line breaks between the parts, and never within one.
      .map((part) => part.replaceAll(' ', '\u00a0'))
      .join(' · ')
  );
}

/** Under the result, so that no setting on another tab shapes the route unseen. */
export function VehicleLine({ shareInReverse }: { shareInReverse: number }) {
  const summary = useCalmScene(describeVehicle);
  const isFree = useCalmScene((scene) => reversingOf(scene) === 'free');
  return (
    <div className="vehicle-line">
      <p>{summary}</p>
      {isFree && shareInReverse >= MUCH_REVERSING && (
        <ActionButton action={ACTIONS.priceReversing} className="small link" />
      )}
    </div>
  );
}
