import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { hasPrice } from '../../cars/seam/vehicle.ts';
import { headlineFigures } from '../../drawing/headline.ts';
import type { Result } from '../../result/result.ts';
import { WELCOME } from '../../scene/examples.ts';
import { type ValidScene, wedgeOf } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import { openScene } from '../keeping/open-scene.ts';
import { currentResult } from '../solving/answer-store.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { useScene, useSceneStore } from '../state/scene-store.ts';
import { deselect } from '../state/selection-store.ts';
import { endTour } from '../state/tour-store.ts';
import { Button } from '../ui/button.tsx';
import { STEPS } from './steps.ts';
import { useBorrowedK } from './use-borrowed-k.ts';
import './tour.css';

/** Sectors are all that the tour teaches, so it needs a wedge between two legs, and no zones to blur the lesson. */
const canTeach = (scene: ValidScene): boolean =>
  !hasZones(scene) &&
  scene.waypoints.length > 1 &&
  (scene.closed ? scene.waypoints : scene.waypoints.slice(1, -1)).some((each) => wedgeOf(each).fovDeg > 0);

/** Shows on the live scene what the lower bound is, and why it rises with k. */
export function Tour() {
  const opened = useSceneStore((state) => state.opened);
  return (
    <section className="tour floating" aria-label="Tour">
      {useScene(canTeach) ? <Lesson key={opened} /> : <OtherScene />}
      <Button label="End the tour" icon={X} className="tour-close" onClick={endTour} />
    </section>
  );
}

function OtherScene() {
  return (
    <>
      <h2>The tour needs another scene</h2>
      <p>
        It takes a route through some wedges, with no zones. Yours stays under Open, and Undo brings it back.
      </p>
      <footer>
        <Button
          label="Open an example"
          className="small primary"
          autoFocus
          onClick={() => openScene(WELCOME.scene)}
        />
      </footer>
    </>
  );
}

function Lesson() {
  const [place, setPlace] = useState(0);
  const { k, title, tell } = STEPS[place];
  const isPriced = useScene(hasPrice);
  const result = useCalmAnswer(currentResult);
  const isLast = place === STEPS.length - 1;
  useEffect(deselect, []);
  useBorrowedK(k);
  return (
    <>
      <h2>
        {title} <small className="muted">k = {k ?? 'Auto'}</small>
      </h2>
      <p aria-live="polite">{tell(result, isPriced)}</p>
      <footer>
        <Figures result={result} />
        <small className="muted">
          {place + 1} of {STEPS.length}
        </small>
        <Button label="Back" className="small" disabled={place === 0} onClick={() => setPlace(place - 1)} />
        <Button
          label={isLast ? 'Done' : 'Next'}
          className="small primary"
          autoFocus
          onClick={isLast ? endTour : () => setPlace(place + 1)}
        />
      </footer>
    </>
  );
}

function Figures({ result }: { result: Result | undefined }) {
  const unit = useScene((scene) => scene.unit);
  const figures = result && headlineFigures(result, unit);
  return (
    <small className="tour-figures">
      {figures
        ? `Bound ${figures.lowerBound} · Route ${figures.cost ?? figures.length} · Gap ${figures.gap}`
        : 'Solving…'}
    </small>
  );
}
