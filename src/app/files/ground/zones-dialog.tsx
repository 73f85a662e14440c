import { useCallback, useMemo, useRef, useState } from 'react';
import { countOf } from '../../../common/format-number.ts';
import type { InputFile } from '../../../formats/common/input-file.ts';
import type { LoadOptions } from '../../../formats/common/options.ts';
import { addToScene } from '../../../formats/load.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import type { VehicleSettings } from '../../editing/vehicle-presets.ts';
import { commitScene, currentScene } from '../../state/scene-store.ts';
import { Button } from '../../ui/button.tsx';
import { Check, Segmented } from '../../ui/choice.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { fitView } from '../../view/fit.ts';
import { gridOfOpenScene } from '../parts/beside-record.ts';
import { closeFileDialog } from '../parts/file-dialog.tsx';
import { Assumptions, Failure } from '../parts/findings.tsx';
import { GridField, isOnGrid } from '../parts/grid-field.tsx';
import { focusInvalidField, Labelled } from '../parts/labelled.tsx';
import { OriginField } from '../parts/origin-field.tsx';
import { useOutcome, useWish } from '../parts/use-outcome.ts';
import { VehicleFields } from '../parts/vehicle-fields.tsx';
import { watchSkipped } from '../parts/watch-skipped.ts';
import { SitePlot } from './site-plot.tsx';
import '../parts/files.css';

const USES = [
  { value: false, label: 'Keep out of them' },
  { value: true, label: 'Stay inside' },
];
const COORDINATES = {
  plane: 'x, y in a plane',
  'lon-lat': 'Longitude, latitude',
  'lat-lon': 'Latitude, longitude',
};

type Options = Pick<LoadOptions, 'origin' | 'crs' | 'coordinates' | 'linesAndPoints'>;

/** Shows a file's zones among the open scene's waypoints, before they are added. */
export function ZonesDialog({ file, firstCrs }: { file: InputFile; firstCrs?: string }) {
  const [before] = useState(currentScene);
  const [isBoundary, setIsBoundary] = useState(false);
  const [options, setOptions] = useState<Options>({ crs: firstCrs ?? gridOfOpenScene.get() });
  const [chosen, setChosen] = useState<Partial<VehicleSettings>>({});
  const change = (changes: Options): void => setOptions((earlier) => ({ ...earlier, ...changes }));
  const {
    value: loaded,
    problem,
    isCurrent,
  } = useOutcome(
    useCallback(
      () => addToScene(before, { ...options, ...(isBoundary ? { boundary: file } : { zones: [file] }) }),
      [before, options, isBoundary, file],
    ),
  );
  const { scene, failure, reading } = loaded ?? {};
  const planned = useMemo(() => scene && { ...scene, ...chosen }, [scene, chosen]);
  const message = problem ?? failure?.message.replace(`${file.name}: `, '');
  const asksFor = (option: keyof Options): boolean =>
    options[option] !== undefined ||
    [failure, ...(reading?.notices ?? [])].some((note) => note?.option === option);
  const body = useRef<HTMLDivElement>(null);
  const wishFor = useWish<'add'>(isCurrent, () => {
    if (!planned || focusInvalidField(body.current)) return;
    closeFileDialog();
    if (!commitScene(planned)) return;
    watchSkipped(planned);
    fitView();
  });

  return (
    <Dialog
      title={file.name}
      description="Zones · Check where they lie in this scene."
      isWide
      onClose={closeFileDialog}
    >
      <div className="import" ref={body} aria-busy={!isCurrent}>
        <div className="import-findings">
          {planned ? (
            <SitePlot scene={planned} />
          ) : message ? (
            <Failure message={message} />
          ) : (
            <div className="plot" />
          )}
          <Assumptions notes={reading?.notices ?? []} />
        </div>
        <div className="export-options">
          <Segmented
            label="What its polygons are"
            options={USES}
            value={isBoundary}
            onChange={setIsBoundary}
          />
          <small className="muted">
            {isBoundary
              ? 'The outline round the waypoints becomes the boundary, and the holes in it become zones.'
              : 'Each polygon becomes a zone. A geofence keeps its meaning.'}
          </small>
          {!isBoundary && asksFor('linesAndPoints') && (
            <Check
              checked={options.linesAndPoints ?? false}
              onChange={(linesAndPoints) => change({ linesAndPoints })}
            >
              Lines and points too, such as fences and trees
            </Check>
          )}
          {asksFor('coordinates') && (
            <Labelled label="Coordinates" isMarked={failure?.option === 'coordinates'}>
              {(id) => (
                <select
                  id={id}
                  value={options.coordinates ?? ''}
                  onChange={({ target }) =>
                    change({ coordinates: (target.value || undefined) as Options['coordinates'] })
                  }
                >
                  <option value="">Choose…</option>
                  {Object.entries(COORDINATES).map(([value, label]) => (
                    <option key={value} value={value}>
                      {label}
                    </option>
                  ))}
                </select>
              )}
            </Labelled>
          )}
          {asksFor('origin') && (
            <Labelled
              label="Origin"
              hint={`where ${before.origin ? 'the file’s' : 'the scene’s'} x = y = 0 lies`}
              isMarked={failure?.option === 'origin'}
            >
              {(id) => (
                <OriginField id={id} value={options.origin} onCommit={(origin) => change({ origin })} />
              )}
            </Labelled>
          )}
          {failure?.option === 'origin' && before.origin && (
            <Button
              label="Its x and y are this scene’s"
              className="outlined"
              onClick={() => change({ origin: before.origin })}
            />
          )}
          {(asksFor('crs') || asksFor('origin')) && (
            <GridField
              placeholder="none"
              value={options.crs}
              isMarked={failure?.option === 'crs'}
              notes={reading?.notices.filter(isOnGrid)}
              onCommit={(crs) => change({ crs })}
            />
          )}
          <VehicleFields
            vehicle={planned ?? { ...before, ...chosen }}
            unit={(scene ?? before).unit}
            onChange={(changes) => setChosen({ ...chosen, ...changes })}
          />
        </div>
      </div>
      <div className="dialog-buttons">
        <Button label="Cancel" className="outlined" onClick={closeFileDialog} />
        <Button
          label={scene ? `Add ${describeAdded(before, scene)}` : 'Add'}
          className="primary"
          autoFocus
          disabled={!scene && isCurrent}
          onClick={() => wishFor('add')}
        />
      </div>
    </Dialog>
  );
}

function describeAdded(before: ValidScene, after: ValidScene): string {
  const count = (after.obstacles?.length ?? 0) - (before.obstacles?.length ?? 0);
  const hasBoundary = JSON.stringify(after.boundary) !== JSON.stringify(before.boundary);
  if (!hasBoundary) return countOf(count, 'zone');
  return count > 0 ? `the boundary and ${countOf(count, 'zone')}` : 'the boundary';
}
