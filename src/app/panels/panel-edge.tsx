import type { KeyboardEvent, PointerEvent } from 'react';
import { clamp } from '../../common/clamp.ts';
import { rememberLayout, useLayout } from '../state/layout-store.ts';

const NARROWEST = 320;
const KEY_STEP = 24;

const widest = (): number => Math.max(NARROWEST, Math.round(0.6 * innerWidth));
const allowed = (width: number): number => Math.round(clamp(width, NARROWEST, widest()));

/** The same share of the window as side-panel.css gives. */
const widthOf = (panelWidth?: number): number => allowed(panelWidth ?? Math.min(0.32 * innerWidth, 440));

/** Drags the panel wider or narrower. A double click puts it back. */
export function PanelEdge() {
  const width = widthOf(useLayout(({ panelWidth }) => panelWidth));

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId))
      rememberLayout({ panelWidth: allowed(innerWidth - clientX) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: KEY_STEP, ArrowRight: -KEY_STEP }[event.key];
    if (!step) return;
    event.preventDefault();
    rememberLayout({ panelWidth: allowed(width + step) });
  }

  return (
    <hr
      className="panel-edge"
      tabIndex={0}
      aria-label="Panel width"
      aria-orientation="vertical"
      aria-valuemin={NARROWEST}
      aria-valuemax={widest()}
      aria-valuenow={width}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onDoubleClick={() => rememberLayout({ panelWidth: undefined })}
      onKeyDown={onKeyDown}
    />
  );
}
