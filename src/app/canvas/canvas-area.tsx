import { lazy, Suspense } from 'react';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { Guard } from '../keeping/guard.tsx';
import { useLayout } from '../state/layout-store.ts';
import { closeContextMenu, useContextMenu } from '../state/pointer-store.ts';
import { endTour, useTour } from '../state/tour-store.ts';
import { useViewStore } from '../state/view-store.ts';
import { areToolsInRow } from '../view/fit.ts';
import { BackdropFault, PlacingBarOr, TilesCorner } from './backdrop-parts.tsx';
import { Canvas } from './canvas.tsx';
import { Bearings } from './controls/bearings.tsx';
import { Hint } from './controls/hint.tsx';
import { RouteTooltip } from './controls/route-tooltip.tsx';
import { ToolRail } from './controls/tool-rail.tsx';
import { ViewButton } from './controls/view-button.tsx';
import './controls/controls.css';

const Tour = lazy(async () => ({ default: (await import('../tour/tour.tsx')).Tour }));
const ContextMenu = lazy(async () => ({
  default: (await import('./controls/context-menu.tsx')).ContextMenu,
}));

/** The canvas, and what floats over it. */
export function CanvasArea() {
  const isTouring = useTour((state) => state.isOn);
  const isSheet = useLayout((state) => state.isSheet);
  const isInRow = useViewStore(({ view }) => areToolsInRow(isSheet, view.height));
  const menu = useContextMenu((state) => state.menu);
  return (
    <div className="canvas-area">
      <Canvas />
      <div className="canvas-controls" data-row={isInRow}>
        <ToolRail />
        <div className="canvas-top">
          {isTouring ? (
            <Guard part="The tour" onClose={endTour}>
              <Suspense>
                <Tour />
              </Suspense>
            </Guard>
          ) : (
            <PlacingBarOr>
              <Hint />
            </PlacingBarOr>
          )}
          <BackdropFault />
        </div>
        <Bearings />
        <div className="view-buttons floating">
          <ActionButton action={ACTIONS.fit} />
          <ViewButton />
        </div>
      </div>
      <TilesCorner />
      <RouteTooltip />
      {menu && (
        <Guard part="The menu" onClose={closeContextMenu}>
          <Suspense>
            <ContextMenu key={`${menu.pixel.x} ${menu.pixel.y}`} {...menu} />
          </Suspense>
        </Guard>
      )}
    </div>
  );
}
