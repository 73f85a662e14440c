import { Image, Move, Trash2 } from 'lucide-react';
import { rounded } from '../../formats/measures/units.ts';
import { toRadians } from '../../geometry/angles.ts';
import { LIMITS } from '../../scene/limits.ts';
import { chooseTiles, Opacity, TilesSwitch } from '../backdrop/backdrop-controls.tsx';
import { changePicture } from '../backdrop/change-backdrop.ts';
import {
  centredAt,
  centreOf,
  scaledAbout,
  turnDegOf,
  turnedAbout,
  widthOf,
} from '../backdrop/pictures/frame.ts';
import { removePicture, startPlacing } from '../backdrop/placing.ts';
import { ScalingButtons } from '../backdrop/scaling-buttons.tsx';
import { openFiles } from '../files/open-file.ts';
import { FileButton } from '../files/parts/file-button.tsx';
import { type Frame, type Picture, useBackdrop } from '../state/backdrop-store.ts';
import { useScene } from '../state/scene-store.ts';
import { hostOf } from '../state/tile-source.ts';
import { Button } from '../ui/button.tsx';
import { NumberField } from '../ui/field.tsx';
import { Setting } from '../ui/setting.tsx';

/** What lies behind the scene: a picture, and map tiles. */
export function BackdropSettings() {
  const { picture, tiles } = useBackdrop();
  const isOnEarth = useScene(({ origin }) => origin !== undefined);
  return (
    <section className="settings backdrop-settings" aria-label="Backdrop">
      <header className="panel-heading">
        <h2>Backdrop</h2>
        <FileButton
          label="Open a picture or a map…"
          icon={Image}
          showsLabel
          className="small"
          onFiles={openFiles}
        />
      </header>
      {picture ? (
        <PictureSettings picture={picture} />
      ) : (
        <p className="muted">
          A floor plan, a photo, or a robot’s map (its YAML and image).
          {!isOnEarth && ' With an origin, map tiles too.'}
        </p>
      )}
      {isOnEarth && <TilesSwitch />}
      {isOnEarth && tiles && (
        <>
          <Setting label="From">
            <span className="one-line">{hostOf(tiles.address)}</span>
            <Button label="Change…" className="small outlined" onClick={chooseTiles} />
          </Setting>
          <Setting label="Opacity">
            <Opacity of="tiles" />
          </Setting>
        </>
      )}
    </section>
  );
}

function PictureSettings({ picture: { name, frame, isMap } }: { picture: Picture }) {
  return (
    <>
      <Setting label={isMap ? 'Map' : 'Picture'}>
        <span className="one-line">{name}</span>
        <Button label="Remove the picture" title="Remove the picture" icon={Trash2} onClick={removePicture} />
      </Setting>
      <Setting label="Opacity">
        <Opacity of="picture" />
      </Setting>
      {!isMap && <FrameSettings frame={frame} />}
    </>
  );
}

/** All that the handles do, for the keyboard and for exact values. */
function FrameSettings({ frame }: { frame: Frame }) {
  const unit = useScene((scene) => scene.unit);
  const centre = centreOf(frame);
  const { maxCoordinate: max, minRadius } = LIMITS;
  const reframe = (frame: Frame): void => changePicture({ frame });
  return (
    <>
      <Setting label="Middle">
        {(['x', 'y'] as const).map((axis) => (
          <NumberField
            key={axis}
            aria-label={`${axis} of the picture’s middle`}
            suffix={unit}
            value={centre[axis]}
            rule={{ min: -max, max, unit }}
            onCommit={(value) => reframe(centredAt(frame, { ...centre, [axis]: value }))}
          />
        ))}
      </Setting>
      <Setting label="Width, turn">
        <NumberField
          aria-label="Width of the picture"
          suffix={unit}
          value={widthOf(frame)}
          rule={{ min: minRadius, max, unit }}
          onCommit={(width) => reframe(scaledAbout(frame, centre, width / widthOf(frame)))}
        />
        <NumberField
          aria-label="Turn of the picture"
          value={rounded(turnDegOf(frame), 9)}
          rule={{ min: -360, max: 360, unit: '°' }}
          onCommit={(turnDeg) => reframe(turnedAbout(frame, centre, toRadians(turnDeg - turnDegOf(frame))))}
        />
      </Setting>
      <div className="placing-buttons">
        <Button
          label="Move and turn"
          icon={Move}
          showsLabel
          className="small outlined"
          onClick={() => startPlacing('placing')}
        />
        <ScalingButtons />
      </div>
    </>
  );
}
