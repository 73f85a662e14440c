import { lazy, Suspense } from 'react';
import { Guard } from '../keeping/guard.tsx';
import { closeCards, usePanels } from '../state/panel-store.ts';
import { useSelection } from '../state/selection-store.ts';
import './explanations.css';

const LegCard = lazy(async () => ({ default: (await import('./leg-card.tsx')).LegCard }));
const BoundsCard = lazy(async () => ({ default: (await import('./bounds-card.tsx')).BoundsCard }));

/** The card that explains the selected leg, or else the bounds. Each loads when it is first shown. */
export function Explanations() {
  const legFrom = useSelection((state) => state.legFrom);
  const showsBounds = usePanels((state) => state.showsBounds);
  if (legFrom === null && !showsBounds) return null;
  return (
    <div className="explanation">
      <Guard key={String(legFrom === null)} part="This card" onClose={closeCards}>
        <Suspense>{legFrom === null ? <BoundsCard /> : <LegCard from={legFrom} />}</Suspense>
      </Guard>
    </div>
  );
}
