import type { Action } from '../actions/action.ts';
import { ACTIONS } from '../actions/actions.ts';
import { keyCaps } from '../actions/keys.ts';
import { closeDialog } from '../state/panel-store.ts';
import { IS_COARSE } from '../state/platform.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import './help.css';

const TERMS = [
  ['Wedge', 'The headings that the car’s nose may have at a waypoint, in either gear.'],
  ['Cusp', 'A place where the car stops and changes between forward and reverse.'],
  ['Sector', 'One slice of a wedge. The solver picks a sector at each waypoint.'],
  ['k', 'The number of sectors in each wedge. Auto cuts finer only where that helps.'],
  [
    'Lower bound',
    'The length of the best route for a car that may jump to another heading within a sector. No real car does better, and it rises with k.',
  ],
  ['Gap', 'How far the route is above the bound: the most that any other planner could save.'],
  [
    'Cost',
    'With a price on reversing or on cusps, the length plus those prices. The bound and the gap then speak of cost.',
  ],
  ['Clearance', 'How far the route stays from every keep-out zone and from the boundary.'],
];

const GESTURES = [
  ['Add a waypoint', 'Click, with Waypoint'],
  ['Add one and aim it', 'Drag, among zones'],
  ['Inspect a leg', 'Click it, with Select'],
  ['Insert a waypoint', 'The inspected leg’s +'],
  ['Move one', 'Drag its dot'],
  ['Turn its wedge', 'Drag the wedge'],
  ['Widen or narrow it', 'Drag a corner'],
  ['Snap', IS_COARSE ? 'The Snap switch' : 'Hold Shift'],
  ['Select several', IS_COARSE ? 'The Select several switch' : 'Shift, with a click or a drag'],
  ['Reach one in a stack', 'Click again'],
  ['Reorder', 'Drag a row’s number'],
  ['Move a zone', 'Drag its edge, or select it first'],
  ['Resize or turn it', 'Drag a square, or the knob'],
  ['Reshape it', 'Drag a round handle'],
  ['Open a menu', 'Right-click, or long press'],
  ['Pan', 'Drag, or Space and drag'],
  ['Zoom', 'Scroll, or pinch'],
];

function takeTour(): void {
  closeDialog();
  ACTIONS.tour.run();
}

export function HelpDialog() {
  const actions: Action[] = Object.values(ACTIONS);
  const withKeys = actions.filter(({ keys }) => keys);
  return (
    <Dialog
      title="Help"
      description="Wedgeway finds a short route for a car through your waypoints, and proves how close to the shortest it is."
      isWide
      onClose={closeDialog}
    >
      <dl className="help-terms" aria-label="Terms">
        {TERMS.map(([term, meaning]) => (
          <div key={term}>
            <dt>{term}</dt> <dd className="muted">{meaning}</dd>
          </div>
        ))}
      </dl>
      <div className="help-source">
        <p className="muted">
          The bound is from Rathinam, Manyam and Zhang,{' '}
          <cite>
            Path Planning Algorithms for a Car-Like Robot visiting a set of Waypoints with Field of View
            Constraints
          </cite>
          .{' '}
          <a href="notices.txt" target="_blank" rel="noreferrer">
            Licences and notices
          </a>
        </p>
        <Button
          label={ACTIONS.tour.label}
          icon={ACTIONS.tour.icon}
          showsLabel
          className="primary"
          onClick={takeTour}
        />
      </div>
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
