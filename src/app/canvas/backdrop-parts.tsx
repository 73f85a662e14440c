import { lazy, type ReactNode, Suspense } from 'react';
import { create } from 'zustand';
import { Guard } from '../keeping/guard.tsx';
import { isPlacing, useBackdrop, useBackdropTask } from '../state/backdrop-store.ts';
import { Relay } from './painting/relay.tsx';

// The backdrop's places on the canvas. Each loads its code when it has something to show.

const Layers = lazy(async () => ({ default: (await import('./layers/backdrop-layers.tsx')).BackdropLayers }));
const Handles = lazy(async () => ({
  default: (await import('./handles/picture-handles.tsx')).PictureHandles,
}));
const PlacingBar = lazy(async () => ({ default: (await import('../backdrop/placing-bar.tsx')).PlacingBar }));
const TilesNotices = lazy(async () => ({
  default: (await import('../backdrop/tiles-notices.tsx')).TilesNotices,
}));

/** For this visit only: what is stored stays. */
function doWithout(): void {
  useBackdropTask.setState({ task: undefined });
  useBackdrop.setState({}, true);
  useFault.setState({ fault: undefined });
}

function Lazily({ children }: { children: ReactNode }) {
  return (
    <Guard part="The backdrop" onClose={doWithout}>
      <Suspense>{children}</Suspense>
    </Guard>
  );
}

/** What went wrong with a part on the stage, where no message can be shown. */
const useFault = create<{ fault?: Error }>(() => ({}));

function OnStage({ children }: { children: ReactNode }) {
  return (
    <Relay to={(fault) => useFault.setState({ fault })}>
      <Suspense>{children}</Suspense>
    </Relay>
  );
}

function Throw({ fault }: { fault: Error }): never {
  throw fault;
}

export function BackdropFault() {
  const { fault } = useFault();
  return (
    fault && (
      <Lazily>
        <Throw fault={fault} />
      </Lazily>
    )
  );
}

export function BackdropLayers() {
  return (
    useBackdrop(({ picture, tiles }) => Boolean(picture ?? tiles)) && (
      <OnStage>
        <Layers />
      </OnStage>
    )
  );
}

export function PlacingHandles() {
  return (
    useBackdropTask(isPlacing) && (
      <OnStage>
        <Handles />
      </OnStage>
    )
  );
}

export function PlacingBarOr({ children }: { children: ReactNode }) {
  return useBackdropTask(isPlacing) ? (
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
