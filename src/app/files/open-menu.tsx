import { ClipboardPaste, FolderOpen } from 'lucide-react';
import { ActionItem } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { RecentScenes } from '../keeping/recent-scenes.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { openClipboard } from './open-file.ts';

export function OpenMenu() {
  return (
    <Menu label="Open" icon={FolderOpen} showsLabel>
      <OpenItems />
    </Menu>
  );
}

export function OpenItems() {
  return (
    <>
      <ActionItem action={ACTIONS.open} />
      <MenuItem
        label="Paste points"
        detail="Cells from a spreadsheet, or any file’s text"
        icon={ClipboardPaste}
        onSelect={openClipboard}
      />
      <RecentScenes />
    </>
  );
}
