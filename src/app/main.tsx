import '@fontsource-variable/inter/wght.css';
import './ui/theme.css';
import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { FONT_FAMILY } from '../drawing/shapes.ts';
import { listenToKeys } from './actions/keyboard.ts';
import { startBackdrop } from './backdrop/start-backdrop.ts';
import { startAutosave } from './keeping/autosave.ts';
import { workOffline } from './keeping/offline.ts';
import { restoreWork } from './keeping/restore.ts';
import { App } from './shell/app.tsx';
import { startLiveSolving } from './solving/live-solving.ts';
import { keepSubjectInView } from './view/fit.ts';

async function start(root: HTMLElement): Promise<void> {
  // A canvas does not redraw its text when the font arrives. Without the font, a fallback does.
  const font = document.fonts.load(`12px ${FONT_FAMILY}`).catch(() => {});
  startAutosave();
  await restoreWork();
  startLiveSolving();
  keepSubjectInView();
  startBackdrop();
  listenToKeys();
  await font;
  createRoot(root).render(<App />);
  workOffline();
}

const root = document.getElementById('root');
if (root) void start(root);
