import { usePanels } from '../state/panel-store.ts';
import { useScene, useSceneStore } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';

const isTouchScreen = matchMedia('(pointer: coarse)').matches;
const CLICK = isTouchScreen ? 'Tap' : 'Click';

/** What to do next, on a first visit and in a scene that has no route yet. */
export function Hint() {
  const count = useScene(({ waypoints }) => waypoints.length);
  const isExploring = useSelection(({ waypoints, legFrom }) => waypoints.length > 0 || legFrom !== null);
  const showsHint = usePanels((state) => state.showsHint && !state.showsBounds) && !isExploring;
  if (count === 0) {
    return (
      <div className="empty-scene">
        <strong>{CLICK} anywhere to place the first waypoint</strong>
        <span>
          {isTouchScreen
            ? 'Or pick an example, or open a file.'
            : 'Or press A, pick an example, or drop a file here.'}
        </span>
      </div>
    );
  }
  if (count === 1)
    return <p className="hint">{CLICK} again to add the next waypoint. The route follows by itself.</p>;
  return (
    showsHint && (
      <p className="hint">
        Drag a dot, its wedge or a corner. {CLICK} to add a waypoint, or on the route to see why it bends.
      </p>
    )
  );
}

useSceneStore.subscribe(({ scene }, previous) => {
  if (scene !== previous.scene && usePanels.getState().showsHint) usePanels.setState({ showsHint: false });
});
