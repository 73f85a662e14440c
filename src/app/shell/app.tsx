import { Tooltip } from 'radix-ui';
import { useLayoutEffect } from 'react';
import { CanvasArea } from '../canvas/canvas-area.tsx';
import { Dialogs } from '../dialogs/dialogs.tsx';
import { Files } from '../files/files.tsx';
import { Guard } from '../keeping/guard.tsx';
import { SidePanel } from '../panels/side-panel.tsx';
import { themeOf, usePreferences } from '../state/preferences-store.ts';
import { Strip } from '../strip/strip.tsx';
import { Announcer } from './announcer.tsx';
import { Messages } from './messages.tsx';
import { TopBar } from './top-bar.tsx';
import './app.css';

export function App() {
  const theme = usePreferences(themeOf);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  return (
    <Guard part="Wedgeway">
      <Tooltip.Provider delayDuration={500}>
        <TopBar />
        <main>
          <Guard part="The canvas" area="canvas">
            <CanvasArea />
          </Guard>
          <Guard part="The side panel" area="panel">
            <SidePanel />
          </Guard>
          <Guard part="Playback" area="strip">
            <Strip />
          </Guard>
          <Messages />
          <Announcer />
        </main>
        <Dialogs />
        <Files />
      </Tooltip.Provider>
    </Guard>
  );
}
