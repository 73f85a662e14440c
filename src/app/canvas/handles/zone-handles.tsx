import { lazy, Suspense } from 'react';
import { Group } from 'react-konva/lib/ReactKonvaCore';
import { faultOf } from '../../../scene/zone-faults.ts';
import type { Zone } from '../../../zones/zone.ts';
import { boxOf, rectangleOf, refitted, type TurnedBox } from '../../editing/boxes.ts';
import { withZone } from '../../editing/zone-edits.ts';
import { handleSizes } from '../../gestures/handles.ts';
import { selectedZonesHandles } from '../../gestures/hit-zones.ts';
import { isSameTarget, usePointer } from '../../state/pointer-store.ts';
import { showDraft, useScene, useSceneStore } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { useView } from '../../state/view-store.ts';
import { type ZoneId, zoneOf } from '../../state/zone-id.ts';
import { Relay } from '../painting/relay.tsx';
import { Handle } from './handle.tsx';

const BoxHandles = lazy(async () => ({ default: (await import('./box-handles.tsx')).BoxHandles }));

/** The handles of a zone that is selected alone. */
export function ZoneHandles() {
  const id = useSelection(({ zone }) => zone);
  const isSketching = usePointer(({ sketch }) => sketch !== null);
  const isLocked = useSceneStore(({ marks }) => id !== null && marks.locked.has(id));
  if (id === null || isSketching || isLocked) return null;
  return (
    <>
      <AroundZone id={id} />
      <OnOutline id={id} />
    </>
  );
}

/** For resizing and turning a polygon. They give way to the work on a corner, and to any other drag. */
function AroundZone({ id }: { id: ZoneId }) {
  const zone = useSceneStore(({ scene }) => zoneOf(scene, id));
  const isDrafting = useSceneStore(({ draft }) => draft !== null);
  const isOnBox = usePointer(({ target }) => target.kind === 'box');
  const { reach } = handleSizes(usePointer(({ isTouch }) => isTouch));
  const isOnCorner = useSelection(({ corner }) => corner !== null);
  if (!zone || 'circle' in zone || isOnCorner || (isDrafting && !isOnBox)) return null;
  // If their script cannot be had, the inspector's fields and the keys still do it all.
  return (
    <Relay>
      <Suspense>
        <BoxHandles
          box={boxOf(zone)}
          padding={rectangleOf(zone) ? 0 : 2 * reach}
          onDrag={(box) => showRefitted(id, zone, box)}
        />
      </Suspense>
    </Relay>
  );
}

function showRefitted(id: ZoneId, zone: Zone, box: TurnedBox): void {
  const next = refitted(zone, box);
  if (!faultOf(next)) showDraft(withZone(useSceneStore.getState().scene, id, next));
}

/** The corners and the middles of the sides, or a circle's radius. */
function OnOutline({ id }: { id: ZoneId }) {
  // The handles are read from the stores, as for a press, so this only has to follow those.
  useScene((scene) => zoneOf(scene, id));
  useView();
  const { target: pointed, isTouch, isDragging } = usePointer();
  const corner = useSelection((selection) => selection.corner);
  const { radius } = handleSizes(isTouch);
  const handles = selectedZonesHandles().map(({ at, target }, index) => {
    const isSelected = corner !== null && isSameTarget(target, { kind: 'corner', zone: id, corner });
    const isSide = target.kind === 'side';
    const isActive = isSelected || (isSameTarget(target, pointed) && !(isDragging && isSide));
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
  return <Group listening={false}>{handles}</Group>;
}
