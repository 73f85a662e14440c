import { useCallback, useRef, useState } from 'react';
import { formatLength } from '../../../common/format-number.ts';
import { boundsOf } from '../../../drawing/bounds.ts';
import { distanceBetween } from '../../../drawing/view.ts';
import type { Note } from '../../../formats/common/options.ts';
import { toPlane } from '../../../formats/measures/earth.ts';
import { rounded } from '../../../formats/measures/units.ts';
import type { Point } from '../../../geometry/path.ts';
import { InputError } from '../../../scene/input-error.ts';
import type { Origin } from '../../../scene/scene.ts';
import { centreOf, mapped, widthOf } from '../../backdrop/pictures/frame.ts';
import { looksLikeDegrees, looksLikeGrid } from '../../backdrop/pictures/world-file.ts';
import { cornersOf, type Frame } from '../../state/backdrop-store.ts';
import { currentScene, isEmpty } from '../../state/scene-store.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { moveOrigin } from '../../view/move-origin.ts';
import { gridOfOpenScene } from '../parts/beside-record.ts';
import { closeFileDialog } from '../parts/file-dialog.tsx';
import { Failure } from '../parts/findings.tsx';
import { GridField } from '../parts/grid-field.tsx';
import { focusInvalidField, Labelled } from '../parts/labelled.tsx';
import { OriginField } from '../parts/origin-field.tsx';
import { useOutcome, useWish } from '../parts/use-outcome.ts';
import '../parts/files.css';

const SYSTEMS = { plane: 'The scene’s x and y', degrees: 'Longitude, latitude', grid: 'A national grid' };
type System = keyof typeof SYSTEMS;

interface Props {
  name: string;
  /** In the world file's coordinates. */
  frame: Frame;
  firstCrs?: string;
  onPlace: (frame: Frame) => void;
}

/** A world file does not say what its numbers are, so a guess comes first. */
function guessSystem(frame: Frame, crs: string | undefined): System {
  const scene = currentScene();
  // Degrees beside a .prj are on its datum.
  if (looksLikeDegrees(frame)) return crs && !/^\s*PROJ/.test(crs) ? 'grid' : 'degrees';
  return crs || (looksLikeGrid(frame) && (scene.origin || isEmpty(scene))) ? 'grid' : 'plane';
}

/** The frame in the scene, and the origin that the scene must have for that. */
async function place(
  frame: Frame,
  system: System,
  crs?: string,
  given?: Origin,
): Promise<{ frame: Frame; origin?: Origin; notes?: Note[] }> {
  if (system === 'plane') return { frame };
  if (system === 'grid' && !crs) throw new InputError('Name the grid that the picture is in.');
  const { grid, notes } =
    system === 'grid' && crs
      ? await (await import('../../../formats/grids/picture-in-grid.ts')).gridUnder(
          crs,
          centreOf(frame),
          given,
        )
      : {};
  const toEarth = (point: Point): Origin => (grid ? grid.toEarth(point) : { lat: point.y, lon: point.x });
  if (
    !cornersOf(frame)
      .map(toEarth)
      .every(({ lat, lon }) => Math.abs(lat) <= 90 && Math.abs(lon) <= 360)
  )
    throw new InputError('Read like this, the picture is nowhere on the Earth.');
  if (!given && !isEmpty(currentScene()))
    throw new InputError(
      'The picture is on the Earth, and the scene is not. Enter where its x = y = 0 lies.',
    );
  const { lat, lon } = toEarth(centreOf(frame));
  const origin = given ?? { lat: rounded(lat, 6), lon: rounded(lon, 6) };
  return { frame: mapped(frame, (point) => toPlane(origin, toEarth(point))), origin, notes };
}

/** Asks what a world file's coordinates are, and tells where the picture would then lie. */
export function WorldDialog({ name, frame, firstCrs, onPlace }: Props) {
  const scene = currentScene();
  const [system, setSystem] = useState(() => guessSystem(frame, firstCrs));
  const [crs, setCrs] = useState(firstCrs ?? gridOfOpenScene.get());
  const [origin, setOrigin] = useState(scene.origin);
  const body = useRef<HTMLDivElement>(null);
  const { value, problem, isCurrent } = useOutcome(
    useCallback(() => place(frame, system, crs, origin), [frame, system, crs, origin]),
  );
  const wishFor = useWish<'place'>(isCurrent, () => {
    if (!value || focusInvalidField(body.current)) return;
    closeFileDialog();
    if (value.origin && !scene.origin) moveOrigin(value.origin);
    onPlace(value.frame);
  });
  return (
    <Dialog
      title={name}
      description="World file · It places the picture behind the scene."
      onClose={closeFileDialog}
    >
      <div className="export-options" ref={body} aria-busy={!isCurrent}>
        <Labelled label="Its coordinates">
          {(id) => (
            <select id={id} value={system} onChange={({ target }) => setSystem(target.value as System)}>
              {Object.entries(SYSTEMS).map(([key, label]) => (
                <option key={key} value={key}>
                  {label}
                </option>
              ))}
            </select>
          )}
        </Labelled>
        {system === 'grid' && (
          <GridField
            placeholder="name or code"
            value={crs}
            isMarked={!crs}
            notes={value?.notes}
            onCommit={setCrs}
          />
        )}
        {system !== 'plane' && !scene.origin && !isEmpty(scene) && (
          <Labelled label="Origin" hint="where x = y = 0 lies" isMarked={!origin}>
            {(id) => <OriginField id={id} value={origin} onCommit={setOrigin} />}
          </Labelled>
        )}
        {problem && <Failure message={problem} />}
        {value && <p role="status">{describePlace(value.frame, value.origin ? 'm' : scene.unit)}</p>}
      </div>
      <div className="dialog-buttons">
        <Button label="Cancel" className="outlined" onClick={closeFileDialog} />
        <Button label="Place the picture" className="primary" autoFocus onClick={() => wishFor('place')} />
      </div>
    </Dialog>
  );
}

function describePlace(frame: Frame, unit: string | undefined): string {
  const { waypoints } = currentScene();
  const size = `The picture is ${formatLength(widthOf(frame), unit)} wide`;
  if (waypoints.length === 0) return `${size}.`;
  const distance = distanceBetween(centreOf(frame), boundsOf(waypoints).centre);
  return `${size}, and its middle is ${formatLength(distance, unit)} from that of the waypoints.`;
}
