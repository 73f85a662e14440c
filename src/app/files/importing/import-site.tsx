import { useState } from 'react';
import type { InputFile } from '../../../formats/common/input-file.ts';
import type { LoadOptions } from '../../../formats/common/options.ts';
import type { Loaded } from '../../../formats/load.ts';
import { Button } from '../../ui/button.tsx';
import { Check, Segmented } from '../../ui/choice.tsx';
import { showZonesDialog } from '../ground/show-zones.tsx';
import { GridField, isOnGrid } from '../parts/grid-field.tsx';

const USES = [
  { value: false, label: 'Keep out' },
  { value: true, label: 'Stay inside' },
];

interface Props {
  file: InputFile;
  loaded: Loaded;
  options: LoadOptions;
  onChange: (changes: LoadOptions) => void;
}

/** Offers a file's polygons or geofence as zones: besides its waypoints, or in their place. */
export function ImportSite({ file, loaded: { reading }, options, onChange }: Props) {
  const site = reading.siteInFile;
  if (reading.choices.layer?.value === 'polygons' || reading.format === 'Mission Planner polygon') {
    return (
      <div className="import-site">
        Its corners were read as waypoints.
        <Button
          label="Add it to this scene as zones…"
          className="outlined"
          onClick={() => showZonesDialog(file, options.crs)}
        />
      </div>
    );
  }
  if (!site) return null;
  const isTaken = Boolean(options.zones ?? options.boundary);
  const hasMarks =
    options.linesAndPoints || reading.notices.some(({ option }) => option === 'linesAndPoints');
  const take = (isBoundary: boolean): void =>
    onChange(isBoundary ? { zones: undefined, boundary: file } : { zones: [file], boundary: undefined });
  return (
    <div className="import-site">
      <Check
        checked={isTaken}
        onChange={(isWanted) =>
          isWanted ? take(false) : onChange({ zones: undefined, boundary: undefined })
        }
      >
        Use its {site.what.replace(/^(a|1) /, '')}
      </Check>
      {isTaken && site.mayBeBoundary && !reading.hasGeofence && (
        <Segmented
          label="What the polygon is"
          options={USES}
          value={options.boundary !== undefined}
          onChange={take}
        />
      )}
      {options.zones && hasMarks && (
        <Check
          checked={options.linesAndPoints ?? false}
          onChange={(linesAndPoints) => onChange({ linesAndPoints })}
        >
          Its other lines and points too
        </Check>
      )}
    </div>
  );
}

/** For points in x and y, which may be eastings and northings. */
export function ImportGrid({
  loaded: { scene, failure, reading },
  options: { crs },
  onChange,
}: Omit<Props, 'file'>) {
  const { offeredCrs, isScene, notices } = reading;
  const isSuggested = [failure, ...notices].some((note) => note?.option === 'crs');
  const isPlane = scene !== undefined && !scene.origin && !isScene;
  // It stays once it is there, or emptying it would take it away in mid-work.
  const [isShown, setIsShown] = useState(false);
  if (!isShown && (crs || offeredCrs || isSuggested || isPlane)) setIsShown(true);
  return (
    isShown && (
      <>
        <GridField
          placeholder="none"
          value={crs}
          isMarked={failure?.option === 'crs'}
          notes={notices.filter(isOnGrid)}
          onCommit={(crs) => onChange({ crs })}
        />
        {offeredCrs && !crs && (
          <Button
            label={`Use ${offeredCrs}, as the file says`}
            className="small outlined"
            onClick={() => onChange({ crs: offeredCrs })}
          />
        )}
      </>
    )
  );
}
