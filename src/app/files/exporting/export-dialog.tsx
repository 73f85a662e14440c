import { useState } from 'react';
import { defaultStep } from '../../../formats/export.ts';
import type { Result } from '../../../result/result.ts';
import { settledAnswer } from '../../solving/answer-store.ts';
import { useBackdrop } from '../../state/backdrop-store.ts';
import { currentScene } from '../../state/scene-store.ts';
import { Segmented } from '../../ui/choice.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { closeFileDialog, showFileDialog } from '../parts/file-dialog.tsx';
import { ExportForm } from './export-form.tsx';
import { EXPORT_KINDS, type ExportGroup, type ExportKind } from './export-kinds.ts';
import '../parts/files.css';

/** The formats that the user has chosen in this visit. */
const chosen: Partial<Record<ExportGroup, ExportKind>> = {};

/** A robot on an occupancy map most likely runs ROS, and one on the Earth an autopilot. */
function likeliestKind(group: ExportGroup): ExportKind {
  if (group === 'map') return 'gpx';
  if (useBackdrop.getState().picture?.isMap) return 'nav2';
  return currentScene().origin ? 'plan' : 'csv';
}

export async function showExportDialog(group: ExportGroup): Promise<void> {
  const { result } = await settledAnswer(0);
  showFileDialog(<ExportDialog key={group} group={group} result={result} />);
}

function ExportDialog({ group, result }: { group: ExportGroup; result: Result }) {
  const [kind, setKind] = useState(chosen[group] ?? likeliestKind(group));
  const [origin, setOrigin] = useState(currentScene().origin);
  const options = (Object.keys(EXPORT_KINDS) as ExportKind[])
    .filter((each) => EXPORT_KINDS[each].group === group)
    .map((value) => ({ value, label: EXPORT_KINDS[value].label }));

  function choose(next: ExportKind): void {
    chosen[group] = next;
    setKind(next);
  }

  return (
    <Dialog
      title={`Export for a ${group}`}
      description={`${EXPORT_KINDS[kind].detail}.`}
      onClose={closeFileDialog}
      isWide
    >
      <div className="export-format">
        <Segmented label="Format" options={options} value={kind} onChange={choose} />
      </div>
      <ExportForm
        key={kind}
        kind={kind}
        firstStep={defaultStep(kind, result, currentScene())}
        origin={origin}
        onOrigin={setOrigin}
      />
    </Dialog>
  );
}
