import { Shapes } from 'lucide-react';
import { EXAMPLES } from '../../scene/examples.ts';
import { openScene } from '../keeping/open-scene.ts';
import { showDialog } from '../state/panel-store.ts';
import { Menu, MenuGroup, MenuItem } from '../ui/menu.tsx';

export function ExamplesMenu() {
  return (
    <Menu label="Examples" icon={Shapes} showsLabel>
      {EXAMPLES.map(({ scene, summary }) => (
        <MenuItem
          key={summary}
          label={scene.name ?? summary}
          detail={summary}
          onSelect={() => openScene(scene)}
        />
      ))}
      <MenuGroup>
        <MenuItem
          label="The paper’s recipe…"
          detail="Twenty random waypoints, from a seed"
          onSelect={() => showDialog('seed')}
        />
      </MenuGroup>
    </Menu>
  );
}
