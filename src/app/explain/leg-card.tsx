import { ChevronLeft, ChevronRight } from 'lucide-react';
import { formatLength } from '../../common/format-number.ts';
import { inspectNeighbour } from '../editing/commands.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { usePalette } from '../state/preferences-store.ts';
import { selectLeg } from '../state/selection-store.ts';
import { Button } from '../ui/button.tsx';
import { Card } from './card.tsx';
import { CurvatureChart } from './curvature-chart.tsx';
import { costOfLeg, explainLeg } from './explain-leg.ts';
import { HeatMapFigure } from './heat-map-figure.tsx';
import { angleOf, describeSegment, letterOf, turnsOf } from './words.ts';

export function LegCard({ from }: { from: number }) {
  const answer = useCalmAnswer((state) => state.answer);
  const palette = usePalette();
  const legIndex = answer?.result.legs.findIndex((leg) => leg.from === from) ?? -1;
  if (!answer || legIndex < 0) return null;

  const { result, scene } = answer;
  const leg = result.legs[legIndex];
  const turns = turnsOf(leg.segments).map((parts, place) => ({ segment: parts[0], parts, place }));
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
          {turns.map(({ segment, place }) => (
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
        {turns.map(({ segment, parts, place }) => (
          <li key={place}>
            <span>{describeSegment(segment)}</span>
            <span>{angleOf(parts, result.turningRadius)}</span>
            <span>
              {formatLength(
                parts.reduce((sum, { length }) => sum + length, 0),
                scene.unit,
              )}
            </span>
          </li>
        ))}
      </ol>
      {result.steeringLength !== undefined && leg.length > 0 && (
        <CurvatureChart leg={leg} radius={result.turningRadius} unit={scene.unit} />
      )}
      <ul className="reasons">
        {explainLeg(scene, result, legIndex).map((reason) => (
          <li key={reason}>{reason}</li>
        ))}
      </ul>
      <HeatMapFigure answer={answer} legIndex={legIndex} />
    </Card>
  );
}
