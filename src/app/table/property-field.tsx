import type { ComponentProps } from 'react';
import type { Waypoint } from '../../scene/scene.ts';
import { edit } from '../editing/edit.ts';
import { type Change, withChanged } from '../editing/list-edits.ts';
import { currentScene } from '../state/scene-store.ts';
import { reveal } from '../state/view-store.ts';
import { Field } from '../ui/field.tsx';
import type { Property } from './properties.ts';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'property'> {
  property: Property;
  /** The waypoint whose value is shown. There is none where those of a selection differ. */
  waypoint: Waypoint | undefined;
  /** The waypoints that a typed value goes to. */
  indices: () => readonly number[];
}

export function PropertyField({ property, waypoint, indices, ...input }: Props) {
  function apply(change: Change): void {
    const chosen = indices();
    edit((scene) => withChanged(scene, chosen, change));
    if (property.isPlace) reveal(chosen.map((index) => currentScene().waypoints[index]));
  }
  return (
    <Field
      {...input}
      text={waypoint ? property.show(waypoint) : ''}
      fullText={waypoint ? property.spell(waypoint) : ''}
      read={property.read}
      onCommit={apply}
    />
  );
}
