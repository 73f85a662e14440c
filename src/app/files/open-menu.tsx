import { FileUp, FolderOpen } from 'lucide-react';
import { useRef } from 'react';
import { parseScene, refuseLargeFile } from '../../scene/scene-text.ts';
import { openScene } from '../keeping/open-scene.ts';
import { RecentScenes } from '../keeping/recent-scenes.tsx';
import { causeOf, dismissMessage, showMessage } from '../state/message-store.ts';
import { Menu, MenuItem } from '../ui/menu.tsx';

async function openFile(file: File): Promise<void> {
  try {
    refuseLargeFile(file.size);
    openScene(parseScene(await file.text()));
    dismissMessage('open');
  } catch (error) {
    showMessage({ topic: 'open', tone: 'error', text: `${file.name}: ${causeOf(error)}` });
  }
}

export function OpenMenu() {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Menu label="Open" icon={FolderOpen} showsLabel>
        <MenuItem label="Open a file…" icon={FileUp} onSelect={() => input.current?.click()} />
        <RecentScenes />
      </Menu>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void openFile(target.files[0]);
          // Or choosing the same file again would be no change.
          target.value = '';
        }}
      />
    </>
  );
}
