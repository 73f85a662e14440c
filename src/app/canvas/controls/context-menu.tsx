import { ClipboardPaste, Lock, MapPinPlus, Plus, Route, Trash2 } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import { nearestSide } from '../../../drawing/zone-shapes.ts';
import { toDegrees } from '../../../geometry/angles.ts';
import type { Point } from '../../../geometry/path.ts';
import { ActionItem } from '../../actions/action-controls.tsx';
import { ACTIONS } from '../../actions/actions.ts';
import { addWaypoint } from '../../editing/commands.ts';
import { edit } from '../../editing/edit.ts';
import { withInserted } from '../../editing/list-edits.ts';
import { deleteSelection } from '../../editing/selection-commands.ts';
import { roundPoint } from '../../editing/snapping.ts';
import { deleteSelectedCorner, describeSelection, replaceZone } from '../../editing/zone-commands.ts';
import { withCornerInserted } from '../../editing/zone-edits.ts';
import { nearestPose } from '../../gestures/distance-to-segment.ts';
import { pasteFromClipboard } from '../../state/file-input.ts';
import { type ContextMenuPlace, closeContextMenu, type Target } from '../../state/pointer-store.ts';
import { currentScene } from '../../state/scene-store.ts';
import { selectLeg, selectWaypoints, selectZone, useSelection } from '../../state/selection-store.ts';
import { currentView } from '../../state/view-store.ts';
import { ringsOf, type ZoneId, zoneOf } from '../../state/zone-id.ts';
import { isLocked, toggleLocked } from '../../state/zone-locks.ts';
import { MenuGroup, MenuItem } from '../../ui/menu.tsx';
import { useMain } from '../../ui/use-main.ts';

/** The menu of a right click or a long press. */
export function ContextMenu({ target, pixel, point }: ContextMenuPlace) {
  const at = roundPoint(point, currentView());
  const main = useMain();
  return (
    <Radix.Root open={main !== null} modal={false} onOpenChange={closeContextMenu}>
      <Radix.Trigger asChild>
        <span className="menu-anchor" style={{ left: pixel.x, top: pixel.y }} aria-hidden />
      </Radix.Trigger>
      <Radix.Portal container={main}>
        <Radix.Content
          className="menu floating"
          aria-label="Canvas menu"
          aria-labelledby={undefined}
          side="bottom"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          loop
          onContextMenu={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            document.querySelector<HTMLElement>('.canvas')?.focus({ focusVisible: false });
          }}
        >
          {'index' in target && <WaypointItems />}
          {'zone' in target && <ZoneItems id={target.zone} at={at} />}
          {target.kind === 'segment' && <LegItems target={target} at={at} />}
          {!('index' in target || 'zone' in target) && <CanvasItems at={at} />}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

function WaypointItems() {
  return (
    <>
      <MenuGroup>
        <ActionItem action={ACTIONS.eitherWay} />
        <ActionItem action={ACTIONS.makeStart} />
      </MenuGroup>
      <MenuGroup>
        <ActionItem action={ACTIONS.cut} />
        <ActionItem action={ACTIONS.copy} />
        <ActionItem action={ACTIONS.duplicate} />
        <ActionItem action={ACTIONS.delete} />
      </MenuGroup>
    </>
  );
}

function LegItems({
  target: { from, piece },
  at,
}: {
  target: Extract<Target, { kind: 'segment' }>;
  at: Point;
}) {
  function insert(): void {
    // It faces the way that the route does there, so the route starts out unchanged.
    const { theta } = nearestPose(at, piece, currentScene().turningRadius);
    if (edit((scene) => withInserted(scene, from + 1, at, toDegrees(theta)))) selectWaypoints([from + 1]);
  }
  return (
    <MenuGroup>
      <MenuItem label="Inspect this leg" icon={Route} onSelect={() => selectLeg(from)} />
      <MenuItem label="Insert a waypoint in this leg" icon={Plus} onSelect={insert} />
    </MenuGroup>
  );
}

function ZoneItems({ id, at }: { id: ZoneId; at: Point }) {
  const zone = zoneOf(currentScene(), id);
  const { zones, zone: alone, corner: picked } = useSelection();
  if (!zone) return null;
  const addCorner = (): void => {
    const { corner } = nearestSide(ringsOf(zone), at);
    if (replaceZone(id, withCornerInserted(zone, corner, at))) selectZone(id, corner);
  };
  return (
    <MenuGroup label={describeSelection(currentScene())}>
      {picked && <MenuItem label="Delete this corner" icon={Trash2} onSelect={deleteSelectedCorner} />}
      {!picked && alone !== null && 'polygon' in zone && (
        <MenuItem label="Add a corner here" icon={Plus} onSelect={addCorner} />
      )}
      <MenuItem
        label={zones.every(isLocked) ? 'Unlock' : 'Lock'}
        icon={Lock}
        onSelect={() => toggleLocked(zones)}
      />
      <ActionItem action={ACTIONS.copy} />
      <ActionItem action={ACTIONS.duplicate} />
      <MenuItem label="Delete" icon={Trash2} onSelect={deleteSelection} />
    </MenuGroup>
  );
}

function CanvasItems({ at }: { at: Point }) {
  return (
    <MenuGroup>
      <MenuItem label="Add a waypoint here" icon={MapPinPlus} onSelect={() => addWaypoint(at)} />
      <MenuItem label="Paste" icon={ClipboardPaste} onSelect={() => pasteFromClipboard(at)} />
      <ActionItem action={ACTIONS.selectAll} />
      <ActionItem action={ACTIONS.fit} />
    </MenuGroup>
  );
}
