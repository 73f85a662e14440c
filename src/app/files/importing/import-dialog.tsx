import { useRef } from 'react';
import { countOf } from '../../../common/format-number.ts';
import type { InputFile } from '../../../formats/common/input-file.ts';
import type { Loaded } from '../../../formats/load.ts';
import { awaitsWaypoints } from '../../editing/join-scenes.ts';
import { PASTED } from '../../state/file-input.ts';
import { isEmpty, useScene } from '../../state/scene-store.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { closeFileDialog } from '../parts/file-dialog.tsx';
import { withoutEnding } from '../parts/file-kinds.ts';
import { Assumptions, Failure } from '../parts/findings.tsx';
import { focusInvalidField, focusMarkedControl } from '../parts/labelled.tsx';
import { OpenButtons } from '../parts/open-buttons.tsx';
import { useWish } from '../parts/use-outcome.ts';
import { ImportColumns } from './import-columns.tsx';
import { ImportControls } from './import-controls.tsx';
import { ImportPicture } from './import-picture.tsx';
import { ImportGrid, ImportSite } from './import-site.tsx';
import { takeChosenVehicle } from './set-vehicle.ts';
import { addToOpenScene, openAsScene } from './take-in.ts';
import { useLoaded } from './use-loaded.ts';
import '../parts/files.css';

/** Shows a file's points and each assumption about them, before anything replaces the scene. */
export function ImportDialog({ file, first }: { file: InputFile; first: Loaded }) {
  const { options, change, loaded, isCurrent } = useLoaded(file, first);
  const { scene, failure, reading } = loaded;
  const body = useRef<HTMLDivElement>(null);
  const canAdd = useScene((open) => !isEmpty(open));
  const prefersAdd = useScene((open) => scene !== undefined && awaitsWaypoints(open, scene));
  const wishFor = useWish<'open' | 'add'>(isCurrent, (wish) => {
    if (!scene || focusInvalidField(body.current)) return;
    const name = scene.name ?? (file.name === PASTED ? undefined : withoutEnding(file.name));
    closeFileDialog();
    if (wish === 'open') openAsScene({ ...scene, name }, reading);
    else if (addToOpenScene(scene, reading)) takeChosenVehicle(scene, options);
  });

  return (
    <Dialog
      title={file.name}
      description={`${reading.format ?? 'Text'} · Check how it was read. The scene on screen stays among the recent ones.`}
      isWide
      onClose={closeFileDialog}
    >
      <div className="import" ref={body} aria-busy={!isCurrent}>
        <div className="import-findings">
          {scene ? (
            <ImportPicture scene={scene} />
          ) : (
            <Failure message={failure.message.replace(`${file.name}: `, '')} />
          )}
          <Assumptions notes={reading.notices} />
        </div>
        <div className="import-options" ref={focusMarkedControl}>
          <ImportSite file={file} loaded={loaded} options={options} onChange={change} />
          <ImportGrid loaded={loaded} options={options} onChange={change} />
          <ImportControls loaded={loaded} options={options} asksVehicle={!prefersAdd} onChange={change} />
          {reading.columns && (
            <ImportColumns
              // A choice shows at once, or the next one would build on the roles before it.
              columns={reading.columns.map((column, index) => ({
                ...column,
                role: options.columns?.[index] ?? column.role,
              }))}
              isMarked={failure?.option === 'columns'}
              onChange={(columns) => change({ columns })}
            />
          )}
        </div>
      </div>
      <OpenButtons
        label={scene ? `Open ${countOf(scene.waypoints.length, 'waypoint')}` : 'Open'}
        canAdd={canAdd}
        prefersAdd={prefersAdd}
        disabled={!scene && isCurrent}
        onChoose={wishFor}
      />
    </Dialog>
  );
}
