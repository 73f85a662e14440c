import { type TileSource, useBackdrop, useBackdropTask } from '../state/backdrop-store.ts';
import { useScene } from '../state/scene-store.ts';
import { creditOf } from '../state/tile-source.ts';
import { changeBackdrop } from './change-backdrop.ts';
import { TilesDialog } from './tiles/tiles-dialog.tsx';
import './backdrop.css';

const FIRST_OPACITY = 0.6;

function turnOn(source: TileSource): void {
  changeBackdrop({ tiles: { ...source, opacity: useBackdrop.getState().tiles?.opacity || FIRST_OPACITY } });
}

/** The question before tiles are turned on, and their provider's credit after. */
export function TilesNotices() {
  const isChoosing = useBackdropTask(({ task }) => task === 'choosingTiles');
  const tiles = useBackdrop(({ tiles }) => tiles);
  const isOnEarth = useScene(({ origin }) => origin !== undefined);
  const credit = tiles && isOnEarth ? creditOf(tiles) : undefined;
  return (
    <>
      {credit && (
        <small className="attribution">
          {credit.link ? (
            <a href={credit.link} target="_blank" rel="noreferrer">
              {credit.text}
            </a>
          ) : (
            credit.text
          )}
        </small>
      )}
      {isChoosing && <TilesDialog onChoose={turnOn} />}
    </>
  );
}
