import { usePanels } from '../state/panel-store.ts';
import { HelpDialog } from './help-dialog.tsx';
import { RecentDialog } from './recent-dialog.tsx';
import { SeedDialog } from './seed-dialog.tsx';
import { ShareDialog } from './share-dialog.tsx';
import './dialogs.css';

const DIALOGS = {
  help: <HelpDialog />,
  recent: <RecentDialog />,
  seed: <SeedDialog />,
  share: <ShareDialog />,
};

export function Dialogs() {
  const dialog = usePanels((state) => state.dialog);
  return dialog && DIALOGS[dialog];
}
