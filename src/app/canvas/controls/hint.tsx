import { ACTIONS } from '../../actions/actions.ts';
import { dropOutline, finishOutline, takeBackCorner } from '../../editing/outline-commands.ts';
import { usePanels } from '../../state/panel-store.ts';
import { CLICK, IS_COARSE } from '../../state/platform.ts';
import { useScene, useSceneStore } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { drawnShape, drawsZones, useTool } from '../../state/tool-store.ts';
import { useViewStore } from '../../state/view-store.ts';
import { Button } from '../../ui/button.tsx';

/** What to do next: on a first visit, in a scene that has no route yet, and with a tool for zones. */
export function Hint() {
  const count = useScene(({ waypoints }) => waypoints.length);
  const hasSite = useScene(({ obstacles, boundary }) => Boolean(obstacles?.length || boundary));
  const isOverPicture = useViewStore((state) => state.isOverPicture);
  const tool = useTool((state) => state.tool);
  const picksSeveral = useTool((state) => state.picksSeveral);
  const isExploring = useSelection(({ waypoints, legFrom }) => waypoints.length > 0 || legFrom !== null);
  const showsHint = usePanels((state) => state.showsHint && !state.showsBounds) && !isExploring;
  if (drawsZones(tool)) return <ZoneHint isBoundary={tool === 'boundary'} />;
  if (picksSeveral) return <p className="hint">{CLICK} dots and zones, or drag a box around them.</p>;
  if (count < 2 && tool === 'select')
    return <p className="hint">Choose the Waypoint tool to place waypoints.</p>;
  if (hasSite && tool === 'waypoint' && !IS_COARSE && count < 2)
    return (
      <p className="hint">
        Click to place the {count === 0 ? 'first' : 'next'} waypoint, or drag to aim it. Space and a drag
        pans.
      </p>
    );
  if (count === 0 && (hasSite || isOverPicture))
    return <p className="hint">{CLICK} to place the first waypoint.</p>;
  if (count === 0) {
    return (
      <div className="empty-scene">
        <strong>{CLICK} anywhere to place the first waypoint</strong>
        <span>
          {IS_COARSE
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
      <p className="hint first-hint">
        <span>
          {tool === 'waypoint' ? `${CLICK} to add a waypoint.` : `${CLICK} the route to see why it bends.`}{' '}
          Drag a dot or its wedge.
        </span>
        <span className="tour-offer">{hasSite ? 'How is the gap proved?' : 'What is the pale band?'}</span>
        <Button label={ACTIONS.tour.label} className="small primary" onClick={ACTIONS.tour.run} />
      </p>
    )
  );
}

function ZoneHint({ isBoundary }: { isBoundary: boolean }) {
  const shape = useTool(drawnShape);
  const corners = useTool(({ outline }) => outline.length);
  const texts = {
    polygon: [
      `${CLICK} each corner of the ${isBoundary ? 'area to stay in' : 'zone to keep out of'}.`,
      corners < 3 ? `${CLICK} the next corner.` : `${CLICK} the first corner to close it.`,
    ],
    rectangle: ['Drag from one corner to the opposite one.', `${CLICK} the opposite corner.`],
    circle: ['Drag from the centre to the rim.', `${CLICK} a point of the rim.`],
  };
  return (
    <p className="hint">
      <span>{texts[shape][corners > 0 ? 1 : 0]}</span>
      {corners > 1 && <Button label="Back" className="small" onClick={takeBackCorner} />}
      {corners > 0 && <Button label="Cancel" className="small" onClick={dropOutline} />}
      {corners > 2 && <Button label="Finish" className="small primary" onClick={finishOutline} />}
    </p>
  );
}

useSceneStore.subscribe(({ scene }, previous) => {
  if (scene !== previous.scene && usePanels.getState().showsHint) usePanels.setState({ showsHint: false });
});
