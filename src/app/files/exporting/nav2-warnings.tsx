import { Check } from 'lucide-react';
import { useState } from 'react';
import { formatLength } from '../../../common/format-number.ts';
import type { Note } from '../../../formats/common/options.ts';
import { marginsOf } from '../../../formats/nav2/margins.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { ACTIONS } from '../../actions/actions.ts';
import { editSettings } from '../../editing/edit.ts';
import { Button } from '../../ui/button.tsx';
import { marginsOfOpenScene } from '../parts/beside-record.ts';
import { ExportWarnings } from './export-findings.tsx';

/** The settings that hold a margin already, so that none is added twice. */
function standingIn({ turningRadius, clearance }: ValidScene): { radius: boolean; clearance: boolean } {
  const planned = marginsOfOpenScene.get();
  return {
    radius: planned?.turningRadius === turningRadius,
    clearance: clearance !== undefined && planned?.clearance === clearance,
  };
}

function planWithMargins(scene: ValidScene): void {
  const standing = standingIn(scene);
  const margins = {
    ...marginsOf(scene),
    ...(standing.radius && { turningRadius: scene.turningRadius }),
    ...(standing.clearance && { clearance: scene.clearance }),
  };
  marginsOfOpenScene.set(margins);
  editSettings(margins);
}

/** A Nav2 route's warnings, with a button that heeds the advice on margins. Once heeded, that gives way to one line. */
export function Nav2Warnings({ scene, warnings }: { scene: ValidScene; warnings: Note[] }) {
  const [canUndo, setCanUndo] = useState(false);
  const standing = standingIn(scene);
  const advice = warnings.filter(({ option }) => option === 'radius' || option === 'clearance');
  const heeded = advice.filter(({ option }) => (option === 'radius' ? standing.radius : standing.clearance));
  const firstOpen = advice.find((note) => !heeded.includes(note));
  const figures = [
    ...(standing.radius ? [`a radius of ${formatLength(scene.turningRadius, scene.unit)}`] : []),
    ...(standing.clearance ? [`a clearance of ${formatLength(scene.clearance ?? 0, scene.unit)}`] : []),
  ];

  function plan(): void {
    planWithMargins(scene);
    setCanUndo(true);
  }
  function undo(): void {
    ACTIONS.undo.run();
    setCanUndo(false);
  }

  return (
    <>
      {figures.length > 0 && (
        <p className="export-margins" role="status">
          <Check size={15} aria-hidden />
          <span>Planned with margins: {figures.join(' and ')}.</span>
          {canUndo && <Button label="Undo" className="small outlined" onClick={undo} autoFocus />}
        </p>
      )}
      <ExportWarnings
        scene={scene}
        warnings={warnings.filter((note) => !heeded.includes(note))}
        remedyOf={(note) =>
          note === firstOpen && <Button label="Plan with margins" className="small outlined" onClick={plan} />
        }
      />
    </>
  );
}
