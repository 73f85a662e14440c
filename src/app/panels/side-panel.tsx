import { ChevronDown, ChevronUp } from 'lucide-react';
import { usePanels } from '../state/panel-store.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { WaypointsPanel } from '../table/waypoints-panel.tsx';
import { Button } from '../ui/button.tsx';
import { ResultPanel } from './result-panel.tsx';
import { SettingsPanel } from './settings-panel.tsx';
import './side-panel.css';

export function SidePanel() {
  const isOpen = usePanels(({ isSheetOpen }) => isSheetOpen);
  // Half-typed values and scroll positions belong to the scene that they were made in.
  const opened = useSceneStore((state) => state.opened);
  return (
    <div className="side-panel" data-open={isOpen}>
      <Button
        className="sheet-handle"
        label="Settings and waypoints"
        icon={isOpen ? ChevronDown : ChevronUp}
        showsLabel
        aria-expanded={isOpen}
        onClick={() => usePanels.setState({ isSheetOpen: !isOpen })}
      />
      <ResultPanel />
      <SettingsPanel key={`settings ${opened}`} />
      <WaypointsPanel key={`waypoints ${opened}`} />
    </div>
  );
}
