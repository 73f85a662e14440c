import { type SubmitEvent, useState } from 'react';
import { ChoiceError } from '../../../formats/common/choice-error.ts';
import { EXPORT_FORMATS, exportRoute } from '../../../formats/export.ts';
import { metresIn, metresPerUnit } from '../../../formats/measures/units.ts';
import { LIMITS } from '../../../scene/limits.ts';
import type { Origin, ValidScene } from '../../../scene/scene.ts';
import { hasZones } from '../../../zones/zone.ts';
import { editSettings } from '../../editing/edit.ts';
import { useScene } from '../../state/scene-store.ts';
import { Button } from '../../ui/button.tsx';
import { NumberField } from '../../ui/field.tsx';
import { gridOfOpenScene } from '../parts/beside-record.ts';
import { describeFailure } from '../parts/describe-failure.ts';
import { closeFileDialog } from '../parts/file-dialog.tsx';
import { GridField } from '../parts/grid-field.tsx';
import { focusInvalidField, Labelled } from '../parts/labelled.tsx';
import { nameGrid } from '../parts/load-globe.ts';
import { OriginField } from '../parts/origin-field.tsx';
import { ExportContents, ExportWarnings } from './export-findings.tsx';
import { type ExportKind, holdingOf, namedFor } from './export-kinds.ts';
import { GoalToleranceField, ScriptOffer } from './nav2-fields.tsx';
import { Nav2Warnings } from './nav2-warnings.tsx';
import { saveRoute } from './save-route.ts';
import { useExportPreview } from './use-export-preview.ts';

interface Props {
  kind: ExportKind;
  firstStep: number;
  /** The scene's, or else what the user has typed for it, which outlasts a change of format. */
  origin: Origin | undefined;
  onOrigin: (origin: Origin | undefined) => void;
}

/** Shows what the file will hold. Asks for the spacing of the samples, and for an origin if one is lacking. */
export function ExportForm({ kind, firstStep, origin, onOrigin }: Props) {
  const { extension, mediaType, onEarth, samples, isRos } = EXPORT_FORMATS[kind];
  const scene = useScene((scene) => scene);
  const [step, setStep] = useState<number>();
  const [goalTolerance, setGoalTolerance] = useState<number>();
  const takesGrid = kind === 'csv' && scene.origin !== undefined;
  const [crs, setCrs] = useState(takesGrid ? gridOfOpenScene.get() : undefined);
  const [failure, setFailure] = useState<unknown>();
  const options = { step, goalTolerance, origin, crs };
  const { preview, error, isCurrent } = useExportPreview(kind, options);
  const warnings = preview?.warnings ?? [];
  const problem = failure ?? error;
  const isMarked = (option: string): boolean => problem instanceof ChoiceError && problem.option === option;

  async function onSubmit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (focusInvalidField(event.currentTarget)) return;
    try {
      await saveRoute(`${holdingOf(kind)}${extension}`, async (current, { result }) => {
        const text = await exportRoute(kind, namedFor(kind, current), result, options);
        return new Blob([text], { type: mediaType });
      });
      // Only a scene in metres can have an origin.
      if (onEarth && metresPerUnit(scene) === 1) editSettings({ origin });
      if (crs) nameGrid(crs);
      closeFileDialog();
    } catch (error) {
      setFailure(error);
    }
  }

  return (
    <form className="export" onSubmit={onSubmit} onInput={() => setFailure(undefined)}>
      <div className="export-findings" aria-busy={!isCurrent}>
        {preview ? <ExportContents scene={scene} preview={preview} /> : <div className="plot" />}
      </div>
      <div className="export-options">
        {onEarth && !scene.origin && (
          <Labelled label="Origin" hint="where x = y = 0 lies on the Earth" isMarked={isMarked('origin')}>
            {(id) => <OriginField id={id} value={origin} onCommit={onOrigin} />}
          </Labelled>
        )}
        <Labelled
          label="Step"
          isMarked={isMarked('step')}
          hint={`between points ${samples === 'arcs' ? 'of an arc' : 'of the route'}${scene.unit ? `, in ${scene.unit}` : ''}`}
        >
          {(id) => (
            <NumberField
              id={id}
              value={step ?? preview?.step ?? firstStep}
              rule={{ min: LIMITS.minRadius, unit: scene.unit }}
              onCommit={setStep}
            />
          )}
        </Labelled>
        {kind === 'nav2' && <GoalToleranceField value={goalTolerance} onCommit={setGoalTolerance} />}
        {takesGrid && (
          <GridField
            placeholder="none: the scene’s x, y"
            value={crs}
            isMarked={isMarked('crs')}
            onCommit={(crs) => {
              setCrs(crs);
              setFailure(undefined);
            }}
          />
        )}
        {(onEarth || isRos) && <p className="muted">{describeAxes(scene, onEarth)}</p>}
        {kind === 'nav2' && <ScriptOffer />}
        {samples === 'arcs' && (
          <p className="export-caution">
            {hasZones(scene)
              ? 'A rover strays from the straight lines between the points, so leave it some clearance. These'
              : 'The planner knows only of the zones that you draw, and these'}{' '}
            missions have not been driven on a vehicle. Try yours in a simulator first. A rover does not hold
            the headings.
          </p>
        )}
        {problem !== undefined && (
          <p className="export-problem" role="alert">
            {describeFailure(problem)}
          </p>
        )}
      </div>
      {kind === 'nav2' ? (
        <Nav2Warnings scene={scene} warnings={warnings} />
      ) : (
        <ExportWarnings scene={scene} warnings={warnings} />
      )}
      <div className="dialog-buttons">
        <Button label="Cancel" className="outlined" onClick={closeFileDialog} />
        <Button label="Download" type="submit" className="primary" />
      </div>
    </form>
  );
}

function describeAxes(scene: ValidScene, isOnEarth?: boolean): string {
  const axes = isOnEarth ? 'x points east and y north.' : 'The frame is “map”.';
  if (metresPerUnit(scene) !== 1) return `${axes} Lengths are converted from ${scene.unit} to metres.`;
  return `${axes} Lengths are ${scene.origin || metresIn(scene.unit) ? 'in' : 'taken to be'} metres.`;
}
