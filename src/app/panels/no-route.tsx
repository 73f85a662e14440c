import { LoaderCircle, OctagonX } from 'lucide-react';
import type { NoRoute } from '../../worker/messages.ts';
import { cured, labelOf } from '../editing/cures.ts';
import { edit } from '../editing/edit.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { keepGoing, stopSolving } from '../solving/live-solving.ts';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { currentScene } from '../state/scene-store.ts';
import { selectWaypoints } from '../state/selection-store.ts';
import { reveal } from '../state/view-store.ts';
import { Button } from '../ui/button.tsx';
import { withMapWords } from './map-words.ts';

function show(indices: number[]): void {
  const { waypoints } = currentScene();
  selectWaypoints(indices);
  reveal(indices.map((index) => waypoints[index]));
}

function labelToShow(waypoints: number[]): string {
  if (waypoints.length > 2) return `Select these ${waypoints.length} waypoints`;
  const numbers = waypoints.map((index) => index + 1).join(' and ');
  return `Select ${waypoints.length > 1 ? 'waypoints' : 'waypoint'} ${numbers}`;
}

/** In place of the figures. Until an edit has been answered, the waypoints that it names may be others. */
export function NoRouteNotice({ noRoute }: { noRoute: NoRoute }) {
  const { proved, waypoints, isRefused, failure } = noRoute;
  const disabled = useIsProvisional();
  const isLooking = useCalmAnswer(({ isWorking }) => isWorking) && !proved;
  const Icon = isLooking ? LoaderCircle : OctagonX;
  const title = isRefused
    ? 'Past a limit'
    : proved
      ? 'No route'
      : isLooking
        ? 'No route yet'
        : 'No route found';
  const remark = proved ? 'proved' : isLooking ? 'still looking' : 'one may still exist';
  return (
    <div className="no-route" data-looking={isLooking}>
      <h3>
        <Icon size={18} aria-hidden />
        {title}
        {!isRefused && <small className="muted">{remark}</small>}
      </h3>
      <p>{withMapWords(noRoute.message)}</p>
      <div>
        {failure?.cures.map((cure, rank) => (
          <Button
            key={cure.kind}
            label={labelOf(cure, currentScene())}
            className={`small ${rank === 0 ? 'primary' : 'outlined'}`}
            disabled={disabled}
            onClick={() => edit((scene) => cured(scene, cure))}
          />
        ))}
        {waypoints.length > 0 && (
          <Button
            label={labelToShow(waypoints)}
            className="small link"
            disabled={disabled}
            onClick={() => show(waypoints)}
          />
        )}
        {!proved && (
          <Button
            label={isLooking ? 'Stop' : 'Keep looking'}
            className="small link"
            disabled={disabled}
            onClick={isLooking ? stopSolving : keepGoing}
          />
        )}
      </div>
    </div>
  );
}
