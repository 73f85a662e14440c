import { ChevronLeft, ChevronRight } from 'lucide-react';
import { formatLength } from '../../common/format-number.ts';
import { inspectNeighbour } from '../editing/commands.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { usePalette } from '../state/preferences-store.ts';
import { selectLeg } from '../state/selection-store.ts';
import { Button } from '../ui/button.tsx';
import { Card } from './card.tsx';
import { costOfLeg, explainLeg } from './explain-leg.ts';
import { HeatMapFigure } from './heat-map-figure.tsx';
import { describeSegment, letterOf, segmentAngle } from './words.ts';

export function LegCard({ from }: { from: number }) {
  const answer = useCalmAnswer((state) => state.answer);
  const palette = usePalette();
  const legIndex = answer?.result.legs.findIndex((leg) => leg.from === from) ?? -1;
  if (!answer || legIndex < 0) return null;

  const { result, scene } = answer;
  const leg = result.legs[legIndex];
  const segments = leg.segments.map((segment, place) => ({ segment, place }));
  return (
    <Card
      label="Leg inspector"
      title={`Leg ${leg.from + 1} → ${leg.to + 1}`}
      onClose={() => selectLeg(null)}
      buttons={
        <>
          <Button label="Previous leg" icon={ChevronLeft} onClick={() => inspectNeighbour(-1)} />
          <Button label="Next leg" icon={ChevronRight} onClick={() => inspectNeighbour(1)} />
        </>
      }
    >
      <p className="word">
        <output aria-label="Word" aria-live="off">
          {segments.map(({ segment, place }) => (
            <span key={place} style={{ color: palette[segment.steer] }}>
              {letterOf(segment)}{' '}
            </span>
          ))}
        </output>
        <span>
          {result.cost !== undefined &&
            `Cost ${formatLength(costOfLeg(scene, result, legIndex), scene.unit)} · length `}
          {formatLength(leg.length, scene.unit)}
        </span>
      </p>
      <ol className="segments">
        {segments.map(({ segment, place }) => (
          <li key={place}>
            <span>{describeSegment(segment)}</span>
            <span>{segmentAngle(segment, result.turningRadius)}</span>
            <span>{formatLength(segment.length, scene.unit)}</span>
          </li>
        ))}
      </ol>
      <ul className="reasons">
        {explainLeg(scene, result, legIndex).map((reason) => (
          <li key={reason}>{reason}</li>
        ))}
      </ul>
      <HeatMapFigure answer={answer} legIndex={legIndex} />
    </Card>
  );
}
