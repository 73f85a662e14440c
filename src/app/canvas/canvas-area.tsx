import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { Canvas } from './canvas.tsx';
import { Hint } from './hint.tsx';
import { Legend } from './legend.tsx';
import { RouteTooltip } from './route-tooltip.tsx';
import { ScaleBar } from './scale-bar.tsx';
import { SelectionBar } from './selection-bar.tsx';

/** The canvas, and what floats over it. */
export function CanvasArea() {
  return (
    <div className="canvas-area">
      <Canvas />
      <div className="canvas-top">
        <SelectionBar />
        <Hint />
      </div>
      <div className="canvas-bottom">
        <ScaleBar />
        <Legend />
        <div className="zoom-buttons floating">
          <ActionButton action={ACTIONS.zoomOut} />
          <ActionButton action={ACTIONS.zoomIn} />
          <ActionButton action={ACTIONS.fit} />
        </div>
      </div>
      <RouteTooltip />
    </div>
  );
}
