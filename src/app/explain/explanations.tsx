import { lazy, Suspense } from 'react';
import { Guard } from '../keeping/guard.tsx';
import { closeCards } from '../state/panel-store.ts';
import './explanations.css';

const LegCard = lazy(async () => ({ default: (await import('./leg-card.tsx')).LegCard }));
const BoundsCard = lazy(async () => ({ default: (await import('./bounds-card.tsx')).BoundsCard }));

/** Why the leg that leaves this waypoint looks as it does. Each card loads when it is first shown. */
export function LegExplanation({ from }: { from: number }) {
  return (
    <Guard part="This card" onClose={closeCards}>
      <Suspense>
        <LegCard from={from} />
      </Suspense>
    </Guard>
  );
}

export function ProofExplanation() {
  return (
    <Guard part="This card" onClose={closeCards}>
      <Suspense>
        <BoundsCard />
      </Suspense>
    </Guard>
  );
}
