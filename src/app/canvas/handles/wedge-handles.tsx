import 'konva/lib/shapes/Line';
import 'konva/lib/shapes/Wedge';
import { useSyncExternalStore } from 'react';
import { Circle, Group, Line, Wedge } from 'react-konva/lib/ReactKonvaCore';
import { Pen, toward } from '../../../drawing/shapes.ts';
import { isFree, wedgeArcs } from '../../../drawing/wedge-shapes.ts';
import { FULL_TURN, toDegrees, toRadians } from '../../../geometry/angles.ts';
import { wedgeOf } from '../../../scene/scene.ts';
import { handleSizes, wedgeHandles } from '../../gestures/handles.ts';
import { waypointsWithHandles } from '../../gestures/hit-test.ts';
import { hoveredWaypoint, usePointer } from '../../state/pointer-store.ts';
import { usePalette } from '../../state/preferences-store.ts';
import { useScene, useSceneStore } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { useTool } from '../../state/tool-store.ts';
import { useView, useViewStore } from '../../state/view-store.ts';
import { watchAll } from '../../state/watch-all.ts';
import { Handle } from './handle.tsx';
import { Knob, type Sign } from './knob.tsx';

/** The knob's radius, in radii of a plain handle. */
const KNOB_SIZE = 1.7;

const TURN: Sign = {
  width: 1.25,
  trace(knobRadius) {
    const radius = knobRadius / KNOB_SIZE;
    const arrow = { centre: { x: 0, y: 0 }, radius: radius * 0.8, from: 0.9, sweep: 4.7 };
    return new Pen().arc(arrow).chevron(toward(arrow.centre, 5.9, arrow.radius), 5.9 + 1.2, radius * 0.6);
  },
};

const watch = watchAll([useSelection, usePointer, useTool, useSceneStore, useViewStore]);

/** For the selected waypoint and the hovered one: the wedge's outline, its two edges, and a knob to turn it. */
export function WedgeHandles() {
  // As text, since a fresh list would count as a change.
  const indices = useSyncExternalStore(watch, () => waypointsWithHandles().join());
  return (
    indices !== '' && indices.split(',').map((index) => <OfWaypoint key={index} index={Number(index)} />)
  );
}

function OfWaypoint({ index }: { index: number }) {
  const waypoint = useScene(({ waypoints }) => waypoints.at(index));
  const active = usePointer((pointer) => (hoveredWaypoint(pointer) === index ? pointer.target : null));
  const isTouch = usePointer((pointer) => pointer.isTouch);
  const view = useView();
  const outline = {
    stroke: usePalette().selection,
    strokeWidth: 1.25,
    lineCap: 'round',
    lineJoin: 'round',
  } as const;
  if (!waypoint) return null;
  const { centre, turn, edges } = wedgeHandles(waypoint, view, isTouch);
  const { radius, edges: rim } = handleSizes(isTouch);
  const foot = toward(centre, toRadians(wedgeOf(waypoint).headingDeg), rim);
  // Turning a full circle would change nothing.
  const turns = !isFree(waypoint);
  return (
    <Group>
      {wedgeArcs(waypoint, centre, rim).map(({ from, sweep }, arc) =>
        sweep >= FULL_TURN ? (
          <Circle key={arc} {...centre} radius={rim} {...outline} />
        ) : (
          <Wedge
            key={arc}
            {...centre}
            radius={rim}
            rotation={-toDegrees(from + sweep)}
            angle={toDegrees(sweep)}
            {...outline}
          />
        ),
      )}
      {turns && <Line points={[foot.x, foot.y, turn.x, turn.y]} {...outline} />}
      {edges.map(({ side, at }) => (
        <Handle
          key={side}
          {...at}
          radius={radius}
          isActive={active?.kind === 'edge' && active.side === side}
        />
      ))}
      {turns && (
        <Knob at={turn} radius={radius * KNOB_SIZE} sign={TURN} isActive={active?.kind === 'wedge'} />
      )}
    </Group>
  );
}
