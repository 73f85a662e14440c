import { Shapes } from 'lucide-react';
import { EXAMPLES } from '../../scene/examples.ts';
import type { Example } from '../../scene/examples-kit.ts';
import { SITE_EXAMPLES } from '../../scene/examples-sites.ts';
import { VEHICLE_EXAMPLES } from '../../scene/examples-vehicles.ts';
import { openScene } from '../keeping/open-scene.ts';
import { showDialog } from '../state/panel-store.ts';
import { Menu, MenuGroup, MenuItem } from '../ui/menu.tsx';

export function ExamplesMenu() {
  return (
    <Menu label="Examples" icon={Shapes} showsLabel>
      <ExampleItems />
    </Menu>
  );
}

const toItem = ({ scene, summary }: Example) => (
  <MenuItem key={summary} label={scene.name ?? summary} detail={summary} onSelect={() => openScene(scene)} />
);

export function ExampleItems() {
  return (
    <>
      <MenuGroup label="The paper’s car">
        {EXAMPLES.map(toItem)}
        <MenuItem
          label="The paper’s recipe…"
          detail="Twenty random waypoints, from a seed"
          onSelect={() => showDialog('seed')}
        />
      </MenuGroup>
      <MenuGroup label="Other vehicles">{VEHICLE_EXAMPLES.map(toItem)}</MenuGroup>
      <MenuGroup label="Sites with zones">{SITE_EXAMPLES.map(toItem)}</MenuGroup>
    </>
  );
}
