import { Download } from 'lucide-react';
import { drawSvg } from '../../drawing/svg.ts';
import { download, downloadScene, fileNameOf } from '../keeping/download.ts';
import { settledAnswer } from '../solving/answer-store.ts';
import { causeOf, showMessage } from '../state/message-store.ts';
import { usePreferences } from '../state/preferences-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { Menu, MenuItem } from '../ui/menu.tsx';

async function exportSvg(): Promise<void> {
  try {
    const { result, detail } = await settledAnswer();
    const scene = currentScene();
    const svg = drawSvg(scene, result, { sectors: detail.sectors, layers: usePreferences.getState().layers });
    download(fileNameOf(scene, 'svg'), new Blob([svg], { type: 'image/svg+xml' }));
  } catch (error) {
    showMessage({ topic: 'export', tone: 'error', text: causeOf(error) });
  }
}

export function ExportMenu() {
  return (
    <Menu label="Export" icon={Download} showsLabel>
      <MenuItem label="SVG" detail="A figure, which also opens again" onSelect={exportSvg} />
      <MenuItem
        label="Scene JSON"
        detail="The waypoints and settings"
        onSelect={() => downloadScene(currentScene())}
      />
    </Menu>
  );
}
