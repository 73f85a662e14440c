import { lazy, Suspense, useDeferredValue } from 'react';
import { Guard } from '../keeping/guard.tsx';
import { closeDialog, usePanels } from '../state/panel-store.ts';
import './dialogs.css';

/** Each loads when it is first opened. */
const DIALOGS = {
  help: lazy(async () => ({ default: (await import('./help-dialog.tsx')).HelpDialog })),
  recent: lazy(async () => ({ default: (await import('./recent-dialog.tsx')).RecentDialog })),
  seed: lazy(async () => ({ default: (await import('./seed-dialog.tsx')).SeedDialog })),
  share: lazy(async () => ({ default: (await import('./share-dialog.tsx')).ShareDialog })),
};

export function Dialogs() {
  // Deferred, so that React shows it as soon as its script is there, with no pause for a fallback.
  const name = useDeferredValue(usePanels((state) => state.dialog));
  const Dialog = name && DIALOGS[name];
  return (
    <Suspense>
      {Dialog && (
        <Guard key={name} part="This dialog" onClose={closeDialog}>
          <Dialog />
        </Guard>
      )}
    </Suspense>
  );
}
