import { Download } from 'lucide-react';
import type { ValidScene } from '../../scene/scene.ts';
import { download, downloadScene, fileNameOf } from '../keeping/download.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { Menu, MenuGroup, MenuItem } from '../ui/menu.tsx';
import { EXPORT_KINDS, type ExportKind } from './exporting/export-kinds.ts';
import { describeFailure } from './parts/describe-failure.ts';

const KINDS = Object.keys(EXPORT_KINDS) as ExportKind[];
const GROUPS = [...new Set(KINDS.map((kind) => EXPORT_KINDS[kind].group))];

async function downloadWaypoints(scene: ValidScene): Promise<void> {
  const { waypointsToCsv } = await import('../../formats/sheets/write-csv.ts');
  download(fileNameOf(scene, 'waypoints.csv'), new Blob([waypointsToCsv(scene)], { type: 'text/csv' }));
}

async function startExport(kind: ExportKind): Promise<void> {
  dismissMessage('export');
  try {
    // The scene needs no route and no more code, so it can be saved whatever else has failed.
    if (kind === 'scene') downloadScene(currentScene());
    else if (kind === 'points') await downloadWaypoints(currentScene());
    else if (kind === 'figure') await (await import('./exporting/figure-dialog.tsx')).showFigureDialog();
    else if (kind === 'svg' || kind === 'png')
      await (await import('./exporting/export-figure.ts')).exportFigure(kind);
    else await (await import('./exporting/export-dialog.tsx')).showExportDialog(kind);
  } catch (error) {
    showMessage({ topic: 'export', tone: 'error', text: `Nothing was exported. ${describeFailure(error)}` });
  }
}

export function ExportMenu() {
  return (
    <Menu label="Export" icon={Download} showsLabel>
      <ExportItems />
    </Menu>
  );
}

export function ExportItems() {
  return (
    <>
      {GROUPS.map((group) => (
        <MenuGroup key={group} label={group}>
          {KINDS.filter((kind) => EXPORT_KINDS[kind].group === group).map((kind) => (
            <MenuItem
              key={kind}
              label={EXPORT_KINDS[kind].label}
              detail={EXPORT_KINDS[kind].detail}
              onSelect={() => startExport(kind)}
            />
          ))}
        </MenuGroup>
      ))}
    </>
  );
}
