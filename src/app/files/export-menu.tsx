import { Bot, Download, FileImage, FileJson, Map as MapIcon, Table } from 'lucide-react';
import { downloadScene } from '../keeping/download.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { Tooltip } from '../ui/tooltip.tsx';
import { describeFailure } from './parts/describe-failure.ts';

/** Makes a handler of an export, which says why if it fails. */
const exporting = (start: () => unknown) => async (): Promise<void> => {
  dismissMessage('export');
  try {
    await start();
  } catch (error) {
    showMessage({ topic: 'export', tone: 'error', text: `Nothing was exported. ${describeFailure(error)}` });
  }
};

const saveSvg = exporting(async () => (await import('./exporting/export-figure.ts')).exportFigure('svg'));
const showFigure = exporting(async () => (await import('./exporting/figure-dialog.tsx')).showFigureDialog());
/** The scene needs no route and no more code, so it can be saved whatever else has failed. */
const saveScene = exporting(() => downloadScene(currentScene()));
const showFormats = (group: 'robot' | 'map') =>
  exporting(async () => (await import('./exporting/export-dialog.tsx')).showExportDialog(group));

const saveTable = exporting(async () =>
  (await import('./exporting/save-waypoints.ts')).saveWaypoints(currentScene()),
);

export function ExportMenu() {
  return (
    <Menu label="Export" icon={Download} showsLabel>
      <MenuItem
        label="Figure…"
        detail="SVG or PNG, in a size and theme"
        icon={FileImage}
        onSelect={showFigure}
      />
      <MenuItem
        label="Scene"
        detail="Waypoints, zones and settings, as JSON"
        icon={FileJson}
        onSelect={saveScene}
      />
      <MenuItem
        label="For a robot…"
        detail="Poses, a Nav2 route or a mission"
        icon={Bot}
        onSelect={showFormats('robot')}
      />
      <MenuItem
        label="For a map…"
        detail="GPX, GeoJSON or KML"
        icon={MapIcon}
        onSelect={showFormats('map')}
      />
    </Menu>
  );
}

export function SvgButton() {
  return (
    <Tooltip text="Save the figure as an SVG, which also opens again">
      <Button label="SVG" icon={FileImage} showsLabel onClick={saveSvg} />
    </Tooltip>
  );
}

/** For the table's own menu. */
export function SaveTableItem() {
  return <MenuItem label="Export the table" icon={Table} onSelect={saveTable} />;
}
