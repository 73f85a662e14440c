import { Pen, toward } from '../../../drawing/shapes.ts';
import { QUARTER_TURN } from '../../../geometry/angles.ts';
import { handleSizes } from '../../gestures/handles.ts';
import { selectedZonesHandles } from '../../gestures/hit-zones.ts';
import { isSameTarget, usePointer } from '../../state/pointer-store.ts';
import { useScene } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { useView } from '../../state/view-store.ts';
import { type ZoneId, zoneOf } from '../../state/zone-id.ts';
import { useZoneFlags } from '../../state/zone-store.ts';
import { Handle } from './handle.tsx';
import { Knob, type Sign } from './knob.tsx';

const MOVE: Sign = {
  width: 1.1,
  trace(radius) {
    const [centre, arrows] = [{ x: 0, y: 0 }, new Pen()];
    for (const angle of [0, 1, 2, 3].map((quarters) => quarters * QUARTER_TURN)) {
      const tip = toward(centre, angle, radius / 2 + 1.5);
      arrows.line(centre, tip).chevron(tip, angle, 2.5);
    }
    return arrows;
  },
};

/** The selected zone's corners, the middles of its sides, and its grip. */
export function ZoneHandles() {
  const id = useSelection(({ zone }) => zone);
  const isSketching = usePointer(({ sketch }) => sketch !== null);
  return id !== null && !isSketching && <OfZone id={id} />;
}

function OfZone({ id }: { id: ZoneId }) {
  useScene((scene) => zoneOf(scene, id));
  useView();
  useZoneFlags();
  const { target: pointed, isTouch, isDragging } = usePointer();
  const corner = useSelection((selection) => selection.corner);
  const { radius } = handleSizes(isTouch);
  return selectedZonesHandles().map(({ at, target }, index) => {
    const isSelected = corner !== null && isSameTarget(target, { kind: 'corner', zone: id, corner });
    const isSide = target.kind === 'side';
    const isActive = isSelected || (isSameTarget(target, pointed) && !(isDragging && isSide));
    if (target.kind === 'zone')
      return <Knob key="grip" at={at} radius={radius + 5} sign={MOVE} isActive={isActive} />;
    return (
      <Handle
        key={index}
        {...at}
        radius={isSide ? radius * 0.65 : radius}
        opacity={isSide && !isActive ? 0.75 : 1}
        isActive={isActive}
      />
    );
  });
}
