import { OctagonX } from 'lucide-react';
import type { NoRoute } from '../../worker/messages.ts';
import { keepGoing } from '../solving/live-solving.ts';
import { useBackdrop } from '../state/backdrop-store.ts';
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

/** In place of the figures. Until an edit has been answered, the waypoints that it names may be others. */
export function NoRouteNotice({ noRoute, isSettled }: { noRoute: NoRoute; isSettled: boolean }) {
  const { proved, waypoints, isRefused } = noRoute;
  const picture = useBackdrop((backdrop) => backdrop.picture);
  const message = withMapWords(noRoute.message, currentScene(), picture);
  const numbers = waypoints.map((index) => index + 1).join(' and ');
  return (
    <div className="no-route">
      <h3>
        <OctagonX size={18} aria-hidden />
        {isRefused ? 'Past a limit' : proved ? 'No route' : 'No route found'}
        {!isRefused && <small className="muted">{proved ? 'proved' : 'one may still exist'}</small>}
      </h3>
      <p>{message}</p>
      <div>
        {waypoints.length > 0 && (
          <Button
            label={
              waypoints.length > 2
                ? `Select these ${waypoints.length} waypoints`
                : `Select ${waypoints.length > 1 ? 'waypoints' : 'waypoint'} ${numbers}`
            }
            className="outlined small"
            disabled={!isSettled}
            onClick={() => show(waypoints)}
          />
        )}
        {!proved && (
          <Button label="Keep looking" className="outlined small" disabled={!isSettled} onClick={keepGoing} />
        )}
      </div>
    </div>
  );
}
