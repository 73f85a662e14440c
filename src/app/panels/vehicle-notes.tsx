import { Info, TriangleAlert } from 'lucide-react';
import { hasZones } from '../../zones/zone.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { openPanel, showTab, useLayout } from '../state/layout-store.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import './vehicle-notes.css';

/** The solver's own words for it take several lines. */
const MANY_POINT = 'A many-point manoeuvre keeps the gap wide.';

function showVehicle(): void {
  showTab('Vehicle');
  openPanel();
}

/** What the vehicle's size and steering mean for this route, where the figures alone would mislead. */
export function VehicleNotes() {
  // Not the draft's, or the clearance's slider would move under the pointer.
  const lacksClearance = useSceneStore(({ scene }) => hasZones(scene) && !scene.clearance);
  const hasBody = useSceneStore(({ scene }) => scene.body !== undefined);
  const isOnVehicle = useLayout(({ tab }) => tab === 'Vehicle');
  const notices = useCalmAnswer(({ answer }) => answer?.result.notices);
  const told = notices?.filter(({ code }) => code === 'many-point' || code === 'hitches');
  return (
    <>
      {lacksClearance && (
        <p className="vehicle-note" data-tone="warning">
          <TriangleAlert size={14} aria-hidden />
          <span>No clearance: the {hasBody ? 'body' : 'route'} may touch a zone.</span>
          {!isOnVehicle && <Button label="Set one" className="small link" onClick={showVehicle} />}
        </p>
      )}
      {told?.map(({ code, message }) => (
        <p key={code} className="vehicle-note">
          <Info size={14} aria-hidden />
          <span title={message}>{code === 'many-point' ? MANY_POINT : message}</span>
        </p>
      ))}
    </>
  );
}
