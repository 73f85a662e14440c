import { CircleAlert, Info } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { countOf } from '../../drawing/figures.ts';
import type { InputFile } from '../../formats/common/input-file.ts';
import type { Loaded } from '../../formats/load.ts';
import { hasZones } from '../../zones/zone.ts';
import { PASTED } from '../state/file-input.ts';
import { useScene } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { closeFileDialog } from './file-dialog.tsx';
import { ImportColumns } from './import-columns.tsx';
import { ImportControls } from './import-controls.tsx';
import { ImportPicture } from './import-picture.tsx';
import { focusInvalidField, focusMarkedControl } from './labelled.tsx';
import { addToOpenScene, openAsScene } from './take-in.ts';
import { useLoaded } from './use-loaded.ts';
import './files.css';

/** Shows a file's points and each assumption about them, before anything replaces the scene. */
export function ImportDialog({ file, first }: { file: InputFile; first: Loaded }) {
  const { options, change, loaded, isCurrent } = useLoaded(file, first);
  const { scene, failure, reading } = loaded;
  const body = useRef<HTMLDivElement>(null);
  const canAdd = useScene((open) => open.waypoints.length > 0 || hasZones(open));
  // The click on a button may itself commit a field, so its work waits for the file to be read again.
  const [wish, setWish] = useState<'open' | 'add'>();
  useEffect(() => {
    if (!wish || !isCurrent) return;
    setWish(undefined);
    if (!scene || focusInvalidField(body.current)) return;
    const name = scene.name ?? (file.name === PASTED ? undefined : file.name.replace(/\.\w+$/, ''));
    closeFileDialog();
    if (wish === 'open') openAsScene({ ...scene, name }, reading);
    else addToOpenScene(scene, reading);
  }, [wish, isCurrent, scene, reading, file]);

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
            <p className="import-failure" role="alert">
              <CircleAlert size={17} aria-hidden />
              {failure.message.replace(`${file.name}: `, '')}
            </p>
          )}
          <ul className="import-notices" aria-label="Assumptions" aria-live="polite">
            {reading.notices.map(({ message }) => (
              <li key={message}>
                <Info size={14} aria-hidden />
                {message}
              </li>
            ))}
          </ul>
        </div>
        <div className="import-options" ref={focusMarkedControl}>
          <ImportControls loaded={loaded} options={options} onChange={change} />
          {reading.columns && (
            <ImportColumns
              columns={reading.columns}
              isMarked={failure?.option === 'columns'}
              onChange={(columns) => change({ columns })}
            />
          )}
        </div>
      </div>
      <div className="dialog-buttons">
        <Button label="Cancel" className="outlined" onClick={closeFileDialog} />
        {canAdd && (
          <Button
            label="Add to this scene"
            className="outlined"
            disabled={!scene && isCurrent}
            onClick={() => setWish('add')}
          />
        )}
        <Button
          label={scene ? `Open ${countOf(scene.waypoints.length, 'waypoint')}` : 'Open'}
          className="primary"
          autoFocus
          disabled={!scene && isCurrent}
          onClick={() => setWish('open')}
        />
      </div>
    </Dialog>
  );
}
