import { Ellipsis } from 'lucide-react';
import { ActionButton, ActionItem } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { useScene } from '../state/scene-store.ts';
import { Menu, MenuGroup } from '../ui/menu.tsx';
import { WaypointTable } from './waypoint-table.tsx';
import './table.css';

export function WaypointsPanel() {
  const count = useScene(({ waypoints }) => waypoints.length);
  const isBest = useScene(({ order }) => order === 'best');
  return (
    <section className="waypoints" aria-label="Waypoints">
      <header className="panel-heading">
        <h2>
          Waypoints <span className="muted">{count.toLocaleString('en')}</span>
        </h2>
        {isBest && <ActionButton action={ACTIONS.adoptOrder} showsLabel className="small" />}
        <ActionButton action={ACTIONS.add} />
        <Menu label="More actions" icon={Ellipsis}>
          <ActionItem action={ACTIONS.selectAll} />
          <ActionItem action={ACTIONS.reverse} />
          <ActionItem action={ACTIONS.adoptOrder} />
          <ActionItem action={ACTIONS.inspect} />
          <MenuGroup label="Selection">
            <ActionItem action={ACTIONS.eitherWay} />
            <ActionItem action={ACTIONS.makeStart} />
            <ActionItem action={ACTIONS.duplicate} />
            <ActionItem action={ACTIONS.delete} />
          </MenuGroup>
        </Menu>
      </header>
      {count > 0 ? (
        <WaypointTable />
      ) : (
        <p className="no-waypoints muted">None yet. Place one on the canvas, or use +.</p>
      )}
    </section>
  );
}
