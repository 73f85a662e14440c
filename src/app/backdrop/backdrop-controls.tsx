import { useRef } from 'react';
import { useBackdrop, useBackdropTask } from '../state/backdrop-store.ts';
import { amend, isSameWork, useSceneStore, type Work } from '../state/scene-store.ts';
import { Check } from '../ui/choice.tsx';
import { changeBackdrop } from './change-backdrop.ts';
import '../ui/slider.css';
import './backdrop.css';

// The View menu and the Site tab share these.

export const chooseTiles = (): void => useBackdropTask.setState({ task: 'choosingTiles' });

export function TilesSwitch() {
  const isOn = useBackdrop(({ tiles }) => tiles !== undefined);
  return (
    <Check
      checked={isOn}
      onChange={(isWanted) => (isWanted ? chooseTiles() : changeBackdrop({ tiles: undefined }))}
    >
      Map tiles
    </Check>
  );
}

export function Opacity({ of }: { of: 'picture' | 'tiles' }) {
  const percent = useBackdrop((backdrop) => Math.round(100 * (backdrop[of]?.opacity ?? 0)));
  /** The work as this slider left it. While nothing else changes that, its moves are one undo step. */
  const left = useRef<Work>(null);
  function change(opacity: number): void {
    const work = useSceneStore.getState();
    const set = (): void => changeBackdrop({ [of]: { ...work.backdrop[of], opacity } });
    if (left.current && isSameWork(left.current, work)) amend(set);
    else set();
    left.current = useSceneStore.getState();
  }
  return (
    <input
      type="range"
      className="slider"
      aria-label={`Opacity of the ${of}`}
      aria-valuetext={`${percent}%`}
      step={5}
      value={percent}
      onChange={({ target }) => change(target.valueAsNumber / 100)}
    />
  );
}

/** The backdrop's part of the View menu. */
export function BackdropSwitches({ isOnEarth }: { isOnEarth: boolean }) {
  const hasPicture = useBackdrop(({ picture }) => picture !== undefined);
  const hasTiles = useBackdrop(({ tiles }) => tiles !== undefined);
  return (
    <fieldset className="backdrop-switches">
      <legend>Backdrop</legend>
      {hasPicture && (
        <div>
          <span>Picture</span>
          <Opacity of="picture" />
        </div>
      )}
      {isOnEarth && (
        <div>
          <TilesSwitch />
          {hasTiles && <Opacity of="tiles" />}
        </div>
      )}
    </fieldset>
  );
}
