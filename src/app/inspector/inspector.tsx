import { lazy, type ReactNode, Suspense } from 'react';
import { LegExplanation, ProofExplanation } from '../explain/explanations.tsx';
import { Guard } from '../keeping/guard.tsx';
import { useLayout } from '../state/layout-store.ts';
import { usePanels } from '../state/panel-store.ts';
import { deselect, useSelection } from '../state/selection-store.ts';
import { TargetGap } from './target-gap.tsx';
import { WaypointInspector } from './waypoint-inspector.tsx';
import './inspector.css';

const ZoneInspector = lazy(async () => ({ default: (await import('./zone-inspector.tsx')).ZoneInspector }));

const SeveralInspector = lazy(async () => ({
  default: (await import('./several-inspector.tsx')).SeveralInspector,
}));

const framed = (subject: string, content: ReactNode) => (
  <div key={subject} className="inspector" data-subject={subject}>
    <Guard part="The inspector" onClose={deselect}>
      <Suspense>{content}</Suspense>
    </Guard>
  </div>
);

/** Whatever is selected. The proof stays open over waypoints and zones, to be watched as they are dragged. */
export function Inspector() {
  const { waypoints, isDeliberate, legFrom, zones, zone } = useSelection();
  const showsBounds = usePanels((state) => state.showsBounds);
  const isCramped = useLayout(({ isSheet, isNarrow }) => isSheet && isNarrow);
  if (legFrom !== null) return framed('leg', <LegExplanation from={legFrom} />);
  if (showsBounds) {
    return framed(
      'proof',
      <>
        <ProofExplanation />
        <TargetGap />
      </>,
    );
  }
  // What is half typed belongs to the selection that it was typed for.
  if (zone !== null) return framed('zone', <ZoneInspector key={zone} id={zone} />);
  if (zones.length > 0) return framed('zones', <SeveralInspector />);
  // On a phone it takes the room of the settings, which placing a waypoint is no reason for.
  if (waypoints.length === 0 || (isCramped && !isDeliberate)) return null;
  return framed(
    'waypoints',
    <WaypointInspector key={`${waypoints[0]} ${waypoints.length}`} indices={waypoints} />,
  );
}
