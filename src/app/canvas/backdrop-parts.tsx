import { lazy, type ReactNode, Suspense } from 'react';
import { Guard } from '../keeping/guard.tsx';
import { useBackdrop, useBackdropTask } from '../state/backdrop-store.ts';
import { Relay } from './painting/relay.tsx';

// The backdrop's places on the canvas. Each loads its code when it has something to show.

const Layers = lazy(async () => ({ default: (await import('./layers/backdrop-layers.tsx')).Layers }));
const Handles = lazy(async () => ({
  default: (await import('./layers/backdrop-layers.tsx')).PlacingHandles,
}));
const PlacingBar = lazy(async () => ({ default: (await import('../backdrop/placing-bar.tsx')).PlacingBar }));
const TilesNotices = lazy(async () => ({
  default: (await import('../backdrop/tiles-notices.tsx')).TilesNotices,
}));

/** For this visit only: what is stored stays. */
function doWithout(): void {
  useBackdropTask.setState({ task: undefined });
  useBackdrop.setState({}, true);
}

function Lazily({ children }: { children: ReactNode }) {
  return (
    <Guard part="The backdrop" onClose={doWithout}>
      <Suspense>{children}</Suspense>
    </Guard>
  );
}

const useHasBackdrop = (): boolean => useBackdrop(({ picture, tiles }) => Boolean(picture ?? tiles));

/** On the stage. If their code cannot be had, `Backdrop`, which needs it too, says so on the page. */
export function BackdropLayers() {
  return (
    useHasBackdrop() && (
      <Relay>
        <Suspense>
          <Layers />
        </Suspense>
      </Relay>
    )
  );
}

export function Backdrop() {
  return (
    useHasBackdrop() && (
      <Lazily>
        <Handles />
      </Lazily>
    )
  );
}

export function PlacingBarOr({ children }: { children: ReactNode }) {
  const isPlacing = useBackdropTask(({ task }) => task === 'placing' || task === 'measuring');
  return isPlacing ? (
    <Lazily>
      <PlacingBar />
    </Lazily>
  ) : (
    children
  );
}

export function TilesCorner() {
  const hasTiles = useBackdrop(({ tiles }) => tiles !== undefined);
  const isChoosing = useBackdropTask(({ task }) => task === 'choosingTiles');
  return (
    (hasTiles || isChoosing) && (
      <Lazily>
        <TilesNotices />
      </Lazily>
    )
  );
}
