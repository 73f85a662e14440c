import { useEffect, useState } from 'react';
import { countOf, withUnit } from '../../common/format-number.ts';
import { headlineFigures } from '../../drawing/headline.ts';
import { wedgeOf } from '../../scene/scene.ts';
import { describeSelection } from '../editing/zone-commands.ts';
import { withMapWords } from '../panels/map-words.ts';
import { isFinished, verdictOf } from '../panels/verdict.ts';
import type { AnswerState } from '../solving/answer-store.ts';
import { useCalmAnswer, useCalmScene } from '../solving/calm-stores.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';

const QUIET_MS = 500;

/** Tells a screen reader what the canvas shows: the selection, and the result once it has settled. */
export function Announcer() {
  const isDrafting = useSceneStore(({ draft }) => draft !== null);
  const result = useSettled(useCalmAnswer(describeResult), isDrafting);
  const selection = useSettled(useSelectionText(), isDrafting);
  return (
    <div className="visually-hidden">
      <p role="status">{selection}</p>
      <p role="status">{result}</p>
    </div>
  );
}

/** The last text that stood for a moment, so that a burst of edits is announced once. */
function useSettled(text: string | null, isPaused: boolean): string {
  const [settled, setSettled] = useState('');
  useEffect(() => {
    if (text === null || isPaused) return;
    const timer = setTimeout(() => setSettled(text), QUIET_MS);
    return () => clearTimeout(timer);
  }, [text, isPaused]);
  return settled;
}

function describeResult({ answer, isCurrent, isWorking, failure, noRoute }: AnswerState): string | null {
  if (failure) return 'The solver failed.';
  if (noRoute && isCurrent) return withMapWords(noRoute.message);
  if (!answer || isWorking) return null;
  const { result, scene } = answer;
  if (result.legs.length === 0) return verdictOf(answer);
  const outcome = isFinished(answer) ? 'Solved' : 'Stopped early';
  const { length, cost } = headlineFigures(result, scene.unit);
  const priced = result.cost === undefined ? '' : `cost ${cost}, `;
  return `${outcome}: ${priced}length ${withUnit(length, scene.unit)}, ${countOf(result.cusps.length, 'cusp')}. ${verdictOf(answer)}`;
}

function useSelectionText(): string {
  const { waypoints: selected, zones } = useSelection();
  const zoneName = useCalmScene((scene) => (zones.length > 0 ? describeSelection(scene) : undefined));
  const waypoint = useCalmScene(({ waypoints }) =>
    selected.length === 1 ? waypoints.at(selected[0]) : undefined,
  );
  if (zoneName) return `${zoneName} selected.`;
  if (!waypoint) return selected.length > 0 ? `${countOf(selected.length, 'waypoint')} selected.` : '';
  const { headingDeg, fovDeg } = wedgeOf(waypoint);
  const title = `Waypoint ${selected[0] + 1} ${waypoint.name ?? ''}`.trim();
  const wedge = fovDeg === 360 ? 'any heading' : `heading ${headingDeg}°, ${fovDeg}° wide`;
  return `${title}, at ${waypoint.x}, ${waypoint.y}, ${wedge}${waypoint.eitherWay ? ', either way' : ''}.`;
}
