import { Inspector } from '../inspector/inspector.tsx';
import { openPanel, useLayout } from '../state/layout-store.ts';
import { usePanels } from '../state/panel-store.ts';
import { PanelEdge } from './panel-edge.tsx';
import { ResultPanel } from './result-panel.tsx';
import { dragSheet, stepSheet } from './sheet-drag.ts';
import { Tabs } from './tabs.tsx';
import { UnfoldButton } from './unfold-button.tsx';
import './side-panel.css';
import './sheet.css';

/** Beside the canvas, or under it as a sheet. Only the user changes its size, and so the canvas's. */
export function SidePanel() {
  const { isSheet, sheetHeight, isFolded, panelWidth, tab } = useLayout();
  const isAway = isFolded && !isSheet;
  return (
    <div
      className="panel-slot"
      data-height={sheetHeight}
      data-folded={isAway}
      style={{ '--panel-width': panelWidth && `${panelWidth}px` }}
    >
      {!isSheet && !isAway && <PanelEdge />}
      <div
        className="side-panel"
        data-height={sheetHeight}
        data-tab={tab}
        onPointerDown={isSheet ? dragSheet : undefined}
      >
        {isSheet && (
          <button
            type="button"
            className="sheet-handle"
            aria-label="Settings and waypoints"
            aria-expanded={sheetHeight !== 'low'}
            onClick={stepSheet}
          />
        )}
        <ResultPanel />
        {isAway ? (
          <UnfoldButton />
        ) : (
          <>
            <Tabs />
            <Inspector />
          </>
        )}
      </div>
    </div>
  );
}

usePanels.subscribe(({ showsBounds }, previous) => {
  if (showsBounds && !previous.showsBounds) openPanel();
});
