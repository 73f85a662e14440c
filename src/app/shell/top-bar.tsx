import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { edit } from '../editing/edit.ts';
import { ExportMenu, SvgButton } from '../files/export-menu.tsx';
import { OpenMenu } from '../files/open-menu.tsx';
import { UNTITLED } from '../keeping/saved-scenes.ts';
import { useLayout } from '../state/layout-store.ts';
import { useScene } from '../state/scene-store.ts';
import { TextField } from '../ui/field.tsx';
import { ClearButton } from './clear-button.tsx';
import { ExamplesMenu } from './examples-menu.tsx';
import { PhoneMenu } from './phone-menu.tsx';
import './top-bar.css';

export function TopBar() {
  const name = useScene((scene) => scene.name ?? '');
  const isNarrow = useLayout((state) => state.isNarrow);
  return (
    <header className="top-bar">
      <title>{name ? `${name} · Wedgeway` : 'Wedgeway'}</title>
      <h1>
        <img src="./icon.svg" alt="" width={26} height={26} />
        <span>Wedgeway</span>
      </h1>
      <TextField
        className="scene-name quiet"
        aria-label="Scene name"
        placeholder={UNTITLED}
        value={name}
        onCommit={(name) => edit((scene) => ({ ...scene, name: name || undefined }))}
      />
      {isNarrow ? <FewButtons /> : <AllButtons />}
    </header>
  );
}

function AllButtons() {
  return (
    <>
      <div className="bar-group">
        <ExamplesMenu />
        <OpenMenu />
        <SvgButton />
        <ExportMenu />
        <ActionButton action={ACTIONS.share} showsLabel />
      </div>
      <div className="bar-group edit-group">
        <ActionButton action={ACTIONS.undo} />
        <ActionButton action={ACTIONS.redo} />
        <ClearButton />
      </div>
      <div className="bar-group">
        <ActionButton action={ACTIONS.help} />
      </div>
    </>
  );
}

function FewButtons() {
  return (
    <div className="bar-group">
      <ActionButton action={ACTIONS.undo} />
      <ActionButton action={ACTIONS.redo} />
      <ExportMenu />
      <PhoneMenu />
    </div>
  );
}
