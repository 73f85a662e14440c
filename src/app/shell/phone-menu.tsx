import { ChevronLeft, FolderOpen, Menu as MenuIcon, Shapes } from 'lucide-react';
import { useState } from 'react';
import { ActionItem } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { OpenItems } from '../files/open-menu.tsx';
import { Menu, MenuGroup, MenuItem } from '../ui/menu.tsx';
import { ClearItems } from './clear-button.tsx';
import { ExampleItems } from './examples-menu.tsx';

/** What a narrow top bar has no room for. */
export function PhoneMenu() {
  return (
    <Menu label="Menu" icon={MenuIcon}>
      <Pages />
    </Menu>
  );
}

/** A list opens in the menu's place, since there is no room beside it. */
function Pages() {
  const [page, setPage] = useState<'examples' | 'open'>();
  const turnTo = (next: typeof page) => (event: Event) => {
    event.preventDefault();
    setPage(next);
  };
  if (page) {
    return (
      <>
        <MenuItem label="Back" icon={ChevronLeft} onSelect={turnTo(undefined)} />
        <MenuGroup>{page === 'examples' ? <ExampleItems /> : <OpenItems />}</MenuGroup>
      </>
    );
  }
  return (
    <>
      <MenuItem label="Examples" icon={Shapes} onSelect={turnTo('examples')} />
      <MenuItem label="Open" icon={FolderOpen} onSelect={turnTo('open')} />
      <ActionItem action={ACTIONS.share} />
      <ClearItems />
      <MenuGroup>
        <ActionItem action={ACTIONS.help} />
      </MenuGroup>
    </>
  );
}
