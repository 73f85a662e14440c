import { BackdropSettings } from './backdrop-settings.tsx';
import { Placement } from './placement.tsx';
import { ZoneList } from './zone-list.tsx';
import './site.css';

/** Each part is a section of its own. */
export function SiteTab() {
  return (
    <>
      <ZoneList />
      <BackdropSettings />
      <Placement />
    </>
  );
}
