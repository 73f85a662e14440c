import { countOf } from '../../drawing/figures.ts';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { useVisitingNumbers } from '../solving/use-visiting-numbers.ts';
import { usePointer } from '../state/pointer-store.ts';
import { useScene } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';

/** What can be done to the selection, within reach of a finger too. */
export function SelectionBar() {
  const selected = useSelection(({ waypoints }) => waypoints);
  const isDragging = usePointer((state) => state.isDragging);
  const areEitherWay = useScene(({ waypoints }) => selected.every((index) => waypoints[index]?.eitherWay));
  const numbers = useVisitingNumbers();
  if (selected.length === 0 || isDragging) return null;
  return (
    <fieldset className="selection-bar floating" aria-label="Selection">
      <span>
        {selected.length === 1 ? `Waypoint ${numbers[selected[0]]}` : countOf(selected.length, 'waypoint')}
      </span>
      <ActionButton action={ACTIONS.eitherWay} showsLabel aria-pressed={areEitherWay} />
      <ActionButton action={ACTIONS.makeStart} />
      <ActionButton action={ACTIONS.duplicate} />
      <ActionButton action={ACTIONS.delete} />
    </fieldset>
  );
}
