import { lazy, Suspense, useMemo } from 'react';
import { toScreen } from '../../drawing/view.ts';
import { middleOfLeg } from '../gestures/handles.ts';
import { Guard } from '../shell/guard.tsx';
import { currentResult } from '../solving/answer-store.ts';
import { usePanels } from '../state/panel-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import './explanations.css';

const LegCard = lazy(async () => ({ default: (await import('./leg-card.tsx')).LegCard }));
const BoundsCard = lazy(async () => ({ default: (await import('./bounds-card.tsx')).BoundsCard }));

/** The card keeps to the right, unless it would hide the leg that it explains. */
function sideAwayFrom(legFrom: number | null): 'left' | 'right' {
  const result = currentResult();
  const leg = result?.legs.find(({ from }) => from === legFrom);
  const view = currentView();
  return result && leg && toScreen(view, middleOfLeg(leg, result.turningRadius)).x > view.width / 2
    ? 'left'
    : 'right';
}

/** The card that explains the selected leg, or else the bounds. Each loads when it is first shown. */
export function Explanations() {
  const legFrom = useSelection((state) => state.legFrom);
  const showsBounds = usePanels((state) => state.showsBounds);
  const side = useMemo(() => sideAwayFrom(legFrom), [legFrom]);
  if (legFrom === null && !showsBounds) return null;
  return (
    <div className="explanation" data-side={legFrom === null ? 'beside' : side}>
      <Guard part="This card">
        <Suspense>{legFrom === null ? <BoundsCard /> : <LegCard from={legFrom} />}</Suspense>
      </Guard>
    </div>
  );
}
