import { Ellipsis, Globe } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { ActionItem } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { useGlobe } from '../editing/globe.ts';
import { rememberLayout, useLayout } from '../state/layout-store.ts';
import { useScene, useSceneStore } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { Menu, MenuGroup } from '../ui/menu.tsx';
import { Tooltip } from '../ui/tooltip.tsx';
import { useResize } from '../ui/use-resize.ts';
import { columnsOf } from './columns.ts';
import type { Passage } from './passages.ts';
import { usePassages } from './use-passages.ts';
import { useProperties } from './use-properties.ts';
import { WaypointTable } from './waypoint-table.tsx';
import './table.css';

const SCROLLBAR_WIDTH = 10;

/** Rounded up to all nines, so that the columns change only when a leg gains a digit. */
function longestLegOf(passages: readonly Passage[]): number {
  const longest = passages.reduce((most, { leg }) => Math.max(most, leg?.length ?? 0), 0);
  return longest && 0.999 * 10 ** Math.ceil(Math.log10(longest * 1.001));
}

export function WaypointsPanel({ moreItems }: { moreItems: ReactNode }) {
  const section = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(Infinity);
  useResize(section, setWidth);
  const count = useScene(({ waypoints }) => waypoints.length);
  const scene = useSceneStore((state) => state.scene);
  const properties = useProperties();
  const passages = usePassages();
  const longestLeg = longestLegOf(passages);
  const sets = useMemo(
    () => columnsOf(scene, properties, longestLeg, width - SCROLLBAR_WIDTH),
    [scene, properties, longestLeg, width],
  );
  const [showsDriven, showDriven] = useState(false);
  return (
    <section ref={section} className="waypoints" aria-label="Waypoints">
      <header className="panel-heading">
        <h2>
          Waypoints <span className="muted">{count.toLocaleString('en')}</span>
        </h2>
        {count > 0 && (
          <Tooltip text="Show the heading, the gear and the leg that are driven at each waypoint">
            <Button
              label="Driven"
              className="small"
              aria-pressed={showsDriven}
              onClick={() => showDriven(!showsDriven)}
            />
          </Tooltip>
        )}
        <EarthToggle />
        <Menu label="More actions" icon={Ellipsis}>
          <ActionItem action={ACTIONS.add} />
          <ActionItem action={ACTIONS.selectAll} />
          <ActionItem action={ACTIONS.reverse} />
          <ActionItem action={ACTIONS.adoptOrder} />
          <ActionItem action={ACTIONS.inspect} />
          {moreItems}
          <MenuGroup label="Selection">
            <ActionItem action={ACTIONS.eitherWay} />
            <ActionItem action={ACTIONS.makeStart} />
            <ActionItem action={ACTIONS.copy} />
            <ActionItem action={ACTIONS.cut} />
            <ActionItem action={ACTIONS.duplicate} />
            <ActionItem action={ACTIONS.delete} />
          </MenuGroup>
        </Menu>
      </header>
      {count > 0 ? (
        <WaypointTable columns={showsDriven ? sets.driven : sets.asked} passages={passages} />
      ) : (
        <p className="no-waypoints muted">None yet. Place one on the canvas.</p>
      )}
    </section>
  );
}

function EarthToggle() {
  const isOnEarth = useGlobe(({ earth }) => earth !== undefined);
  const hasGrid = useGlobe(({ grid }) => grid !== undefined);
  const isOn = useLayout(({ coordinates }) => coordinates === 'earth');
  return (
    isOnEarth && (
      <Tooltip text="This scene is on the Earth. Show latitude, longitude and bearing">
        <Button
          label="Show latitude and longitude"
          icon={Globe}
          aria-pressed={isOn}
          onClick={() => rememberLayout({ coordinates: !isOn ? 'earth' : hasGrid ? 'grid' : 'plane' })}
        />
      </Tooltip>
    )
  );
}
