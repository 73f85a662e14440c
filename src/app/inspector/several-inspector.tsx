import { X } from 'lucide-react';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { deleteSelection } from '../editing/selection-commands.ts';
import { describeSelection } from '../editing/zone-commands.ts';
import { currentScene } from '../state/scene-store.ts';
import { deselect, selectWaypoints, useSelection } from '../state/selection-store.ts';
import { Button } from '../ui/button.tsx';
import { ZoneButtons } from './zone-buttons.tsx';

/** Several zones, or zones with waypoints. */
export function SeveralInspector() {
  const { waypoints, zones } = useSelection();
  return (
    <fieldset className="inspected" aria-label="Selection">
      <header className="panel-heading">
        <h2>{describeSelection(currentScene())}</h2>
        <ActionButton action={ACTIONS.duplicate} />
        <ZoneButtons ids={zones} subject="the selection" onDelete={deleteSelection} />
        <Button label="Deselect" icon={X} onClick={deselect} />
      </header>
      {waypoints.length > 0 && (
        <div className="inspected-row">
          <Button
            label="Select the waypoints alone"
            className="small outlined"
            onClick={() => selectWaypoints(waypoints)}
          />
        </div>
      )}
    </fieldset>
  );
}
