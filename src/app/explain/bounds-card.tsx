import { GraduationCap, RefreshCw } from 'lucide-react';
import { useMemo, useState } from 'react';
import { hasPrice } from '../../cars/seam/vehicle.ts';
import { formatGap } from '../../common/format-number.ts';
import { sameProblem } from '../../scene/same-problem.ts';
import { DEFAULT_GAP, type ValidScene } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import type { Answer } from '../solving/answer-store.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { toggleBounds } from '../state/panel-store.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { startTour } from '../state/tour-store.ts';
import { Button } from '../ui/button.tsx';
import { Card } from './card.tsx';
import { Chart } from './chart.tsx';
import { SectorTable } from './sector-table.tsx';

/** Seven solves of such a scene take a moment, so they need not be asked for. */
const isQuick = (scene: ValidScene): boolean =>
  !hasZones(scene) && scene.waypoints.length <= (scene.order === 'best' ? 10 : 60);

export function BoundsCard() {
  const answer = useCalmAnswer((state) => state.answer);
  const scene = useProblem();
  const hasRoute = answer !== null && answer.result.legs.length > 0;
  return (
    <Card
      label="The bounds"
      title="How the bounds close in"
      buttons={
        <Button label="Take the tour" icon={GraduationCap} showsLabel className="small" onClick={startTour} />
      }
      onClose={toggleBounds}
    >
      {hasRoute ? (
        <AcrossK scene={scene} />
      ) : (
        <p className="muted">The table appears once there is a route.</p>
      )}
      <p>
        Each wedge is cut into k sectors. A car that could jump to any heading within a sector would drive the
        lower-bound route, so no real car does better. Finer sectors close the gap.
        {hasZones(scene) &&
          ' The bound also counts the way round the zones, so that route is not drawn here.'}
      </p>
      {hasRoute && <OverTime answer={answer} />}
    </Card>
  );
}

/** The scene apart from its k, as the same object until the problem changes. */
function useProblem(): ValidScene {
  const scene = useSceneStore((state) => state.scene);
  const latest = useMemo(() => ({ ...scene, solver: { gap: DEFAULT_GAP } }), [scene]);
  const [problem, setProblem] = useState(latest);
  if (!sameProblem(problem, latest)) setProblem(latest);
  return problem;
}

function AcrossK({ scene }: { scene: ValidScene }) {
  const [timesAsked, setTimesAsked] = useState(0);
  const isShown = timesAsked > 0 || isQuick(scene);
  const button = { label: 'Compare across k', onClick: () => setTimesAsked(timesAsked + 1) };
  if (!isShown) return <Button {...button} className="primary" />;
  return (
    <>
      <h3>
        Against k, the sectors in each wedge
        <Button {...button} icon={RefreshCw} title="Compare again" className="small" />
      </h3>
      <SectorTable key={timesAsked} scene={scene} isPriced={hasPrice(scene)} />
    </>
  );
}

/** At a fixed k the answer comes in one step, and there is nothing to chart. */
function OverTime({ answer: { milestones, result, hasBound } }: { answer: Answer }) {
  const [start, end] = [formatGap(milestones[0]?.gap ?? null), formatGap(result.gap)];
  if (!hasBound || start === end) return null;
  const isPriced = result.cost !== undefined;
  return (
    <>
      <h3>Over the time of this solve</h3>
      <Chart
        label={`Route ${isPriced ? 'cost' : 'length'} and lower bound against solving time`}
        against="seconds"
        isPriced={isPriced}
        data={[
          milestones.map(({ seconds }) => seconds),
          milestones.map(({ length, cost }) => cost ?? length),
          milestones.map(({ lowerBound }) => lowerBound),
        ]}
      />
      <p className="muted">
        {start === '–' ? `The gap is ${end}.` : `The gap went from ${start} to ${end}.`}
      </p>
    </>
  );
}
