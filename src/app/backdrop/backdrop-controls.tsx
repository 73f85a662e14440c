import { useBackdrop, useBackdropTask } from '../state/backdrop-store.ts';
import { Check } from '../ui/choice.tsx';
import { changeBackdrop, changePicture } from './keep-backdrop.ts';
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
  function change(opacity: number): void {
    const { tiles } = useBackdrop.getState();
    if (of === 'picture') changePicture({ opacity });
    else if (tiles) changeBackdrop({ tiles: { ...tiles, opacity } });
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
