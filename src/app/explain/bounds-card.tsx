import { useState } from 'react';
import { formatGap } from '../../drawing/figures.ts';
import type { Answer } from '../solving/answer-store.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { toggleBounds } from '../state/panel-store.ts';
import { Button } from '../ui/button.tsx';
import { Card } from './card.tsx';
import { Chart } from './chart.tsx';
import { SectorTable } from './sector-table.tsx';

export function BoundsCard() {
  const answer = useCalmAnswer((state) => state.answer);
  const [comparesK, setComparesK] = useState(false);
  const hasRoute = answer !== null && answer.result.legs.length > 0;
  const milestones = answer?.milestones ?? [];
  return (
    <Card label="The bounds" title="How the bounds close in" onClose={toggleBounds}>
      <p>
        Each wedge is cut into sectors. A car that could jump to any heading within a sector would drive the
        lower-bound route, so no real car does better. Finer sectors close the gap.
      </p>
      {hasRoute ? (
        <Chart
          label="Route length and lower bound against solving time"
          against="seconds"
          data={[
            milestones.map(({ seconds }) => seconds),
            milestones.map(({ length }) => length),
            milestones.map(({ lowerBound }) => (answer.holdsOrder ? null : lowerBound)),
          ]}
        />
      ) : (
        <p className="muted">The chart appears once there is a route.</p>
      )}
      {hasRoute && !answer.holdsOrder && <p className="muted">{describeClosing(answer)}</p>}
      {hasRoute &&
        (comparesK ? (
          <SectorTable />
        ) : (
          <Button label="Compare across k" className="outlined" onClick={() => setComparesK(true)} />
        ))}
    </Card>
  );
}

/** The last steps are too small for the chart to show. */
function describeClosing({ milestones: [first], result }: Answer): string {
  const [start, end] = [formatGap(first.gap), formatGap(result.gap)];
  return first.gap === null || start === end ? `The gap is ${end}.` : `The gap went from ${start} to ${end}.`;
}
