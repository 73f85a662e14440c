import {
  Circle,
  type LucideIcon,
  Magnet,
  Pentagon,
  RectangleHorizontal,
  SquareDashedMousePointer,
} from 'lucide-react';
import { ActionButton } from '../../actions/action-controls.tsx';
import { ACTIONS } from '../../actions/actions.ts';
import { IS_COARSE } from '../../state/platform.ts';
import { usePointer } from '../../state/pointer-store.ts';
import {
  chooseShape,
  chooseTool,
  drawnShape,
  drawsZones,
  type Tool,
  useTool,
  type ZoneShape,
} from '../../state/tool-store.ts';
import { Button } from '../../ui/button.tsx';
import { Tooltip } from '../../ui/tooltip.tsx';

const TOOLS = [
  ['select', ACTIONS.selectTool],
  ['waypoint', ACTIONS.waypointTool],
  ['keepOut', ACTIONS.keepOutTool],
  ['boundary', ACTIONS.boundaryTool],
] as const;

const SHAPES: { shape: ZoneShape; label: string; icon: LucideIcon }[] = [
  { shape: 'polygon', label: 'Polygon', icon: Pentagon },
  { shape: 'rectangle', label: 'Rectangle', icon: RectangleHorizontal },
  { shape: 'circle', label: 'Circle', icon: Circle },
];

export function ToolRail() {
  const current = useTool((state) => state.tool);
  const isFinger = usePointer(({ isTouch }) => isTouch) || IS_COARSE;
  const isOn = useTool(({ snaps, picksSeveral }) => snaps || picksSeveral);
  return (
    // A click leaves the focus where it was, so that Space and Enter still go to the canvas.
    <fieldset className="tool-rail" aria-label="Tools" onMouseDown={(event) => event.preventDefault()}>
      <div className="floating">
        {TOOLS.map(([tool, action]) => (
          <ActionButton
            key={tool}
            action={action}
            aria-pressed={tool === current}
            onClick={() => chooseTool(tool)}
          />
        ))}
        {(isFinger || isOn) && <ShiftToggles />}
      </div>
      {drawsZones(current) && <Shapes tool={current} />}
    </fieldset>
  );
}

/** A finger has no Shift to hold. */
function ShiftToggles() {
  const snaps = useTool((state) => state.snaps);
  const picksSeveral = useTool((state) => state.picksSeveral);
  return (
    <>
      <hr />
      <Toggle
        label="Select several"
        tip="Select several, as Shift does"
        icon={SquareDashedMousePointer}
        isOn={picksSeveral}
        onClick={() => useTool.setState({ tool: 'select', outline: [], picksSeveral: !picksSeveral })}
      />
      <Toggle
        label="Snap"
        tip="Snap to the grid and to 15°, as Shift does"
        icon={Magnet}
        isOn={snaps}
        onClick={() => useTool.setState({ snaps: !snaps })}
      />
    </>
  );
}

/** The boundary is a ring of corners, so it cannot be a circle. */
function Shapes({ tool }: { tool: Tool }) {
  const current = useTool(drawnShape);
  return (
    <fieldset className="floating" aria-label="Shape">
      {SHAPES.slice(0, tool === 'boundary' ? 2 : 3).map(({ shape, ...button }) => (
        <Toggle key={shape} {...button} isOn={shape === current} onClick={() => chooseShape(shape)} />
      ))}
    </fieldset>
  );
}

interface ToggleProps {
  label: string;
  tip?: string;
  icon: LucideIcon;
  isOn: boolean;
  onClick: () => void;
}

function Toggle({ tip, isOn, ...button }: ToggleProps) {
  return (
    <Tooltip text={tip ?? button.label}>
      <Button {...button} aria-pressed={isOn} />
    </Tooltip>
  );
}
