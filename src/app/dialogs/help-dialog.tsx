import type { Action } from '../actions/action.ts';
import { ACTIONS } from '../actions/actions.ts';
import { keyCaps } from '../actions/keys.ts';
import { closeDialog } from '../state/panel-store.ts';
import { Dialog } from '../ui/dialog.tsx';

const GESTURES = [
  ['Add a waypoint', 'Click empty canvas'],
  ['Insert one', 'Click or drag a leg’s +'],
  ['Move it', 'Drag its dot'],
  ['Turn its wedge', 'Drag the wedge'],
  ['Widen or narrow it', 'Drag a corner'],
  ['Snap', 'Hold Shift while dragging'],
  ['Select several', 'Shift-click, or Shift-drag'],
  ['Reach one in a stack', 'Click again'],
  ['Inspect a leg', 'Click the route'],
  ['Reorder', 'Drag a row’s number'],
  ['Pan', 'Drag empty canvas'],
  ['Zoom', 'Scroll, or pinch'],
];

export function HelpDialog() {
  const actions: Action[] = Object.values(ACTIONS);
  const withKeys = actions.filter(({ keys }) => keys);
  return (
    <Dialog
      title="Help"
      description="The car passes each waypoint with its nose inside the wedge, going forward or in reverse. No route can be shorter than the lower bound, so the gap is the most that any other planner could save."
      isWide
      onClose={closeDialog}
    >
      <div className="help">
        <section>
          <h3>Pointer and touch</h3>
          <dl>
            {GESTURES.map(([aim, gesture]) => (
              <div key={aim}>
                <dt>{aim}</dt>
                <dd>{gesture}</dd>
              </div>
            ))}
          </dl>
        </section>
        {[...new Set(withKeys.map(({ group }) => group))].map((group) => (
          <KeyList key={group} group={group} actions={withKeys.filter((action) => action.group === group)} />
        ))}
      </div>
    </Dialog>
  );
}

function KeyList({ group, actions }: { group: Action['group']; actions: Action[] }) {
  return (
    <section>
      <h3>
        {group} {group === 'Move and turn' && <small className="muted">Shift for larger steps</small>}
      </h3>
      <dl>
        {actions.map(({ label, keys = [] }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{keyCaps(key)}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
