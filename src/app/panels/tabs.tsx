import { type KeyboardEvent, lazy, Suspense, useDeferredValue } from 'react';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { Guard } from '../keeping/guard.tsx';
import { showTab, TABS, useLayout } from '../state/layout-store.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { RouteTab } from './route-tab.tsx';

const VehicleTab = lazy(async () => ({ default: (await import('./vehicle-tab.tsx')).VehicleTab }));
const SiteTab = lazy(async () => ({ default: (await import('../site/site-tab.tsx')).SiteTab }));

const CONTENTS = { Route: <RouteTab />, Vehicle: <VehicleTab />, Site: <SiteTab /> };

export function Tabs() {
  const tab = useLayout((state) => state.tab);
  // One tab stays in sight until the next one's script is there.
  const shown = useDeferredValue(tab);
  // Half-typed values and scroll positions belong to the scene that they were made in.
  const opened = useSceneStore((state) => state.opened);

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step || event.shiftKey || event.altKey) return;
    event.preventDefault();
    const next = TABS[(TABS.indexOf(tab) + step + TABS.length) % TABS.length];
    showTab(next);
    document.getElementById(`tab-${next}`)?.focus();
  }

  return (
    <>
      <div className="tab-bar">
        <div role="tablist" aria-label="Panel" onKeyDown={onKeyDown}>
          {TABS.map((each) => (
            <button
              key={each}
              id={`tab-${each}`}
              type="button"
              role="tab"
              aria-selected={each === tab}
              aria-controls="tab-body"
              tabIndex={each === tab ? 0 : -1}
              onClick={() => showTab(each)}
            >
              {each}
            </button>
          ))}
        </div>
        <ActionButton action={ACTIONS.bounds} showsLabel className="small proof-button" />
      </div>
      <Suspense>
        <div
          key={`${shown} ${opened}`}
          id="tab-body"
          className="tab-body"
          role="tabpanel"
          aria-labelledby={`tab-${shown}`}
        >
          <Guard part="This tab">{CONTENTS[shown]}</Guard>
        </div>
      </Suspense>
    </>
  );
}
