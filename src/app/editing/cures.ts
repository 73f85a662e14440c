import { formatNumber, withUnit } from '../../common/format-number.ts';
import type { ValidScene } from '../../scene/scene.ts';
import type { Cure } from '../../worker/failure/failure.ts';
import { withChanged, without } from './list-edits.ts';

export function labelOf(cure: Cure, { unit }: ValidScene): string {
  switch (cure.kind) {
    case 'move':
      return cure.places.length > 1 ? 'Move them clear' : 'Move it clear';
    case 'reverse':
      return 'Allow reversing';
    case 'skip':
      return cure.waypoints.length > 1 ? 'Skip these stops' : 'Skip this stop';
    case 'clearance':
      return `Use a clearance of ${withUnit(formatNumber(cure.clearance), unit)}`;
  }
}

export function cured(scene: ValidScene, cure: Cure): ValidScene {
  switch (cure.kind) {
    case 'move': {
      const places = new Map(cure.places);
      return withChanged(scene, [...places.keys()], (waypoint, index) => ({
        ...waypoint,
        ...places.get(index),
      }));
    }
    case 'reverse':
      return { ...scene, forwardOnly: false };
    case 'skip':
      return without(scene, cure.waypoints);
    case 'clearance':
      return { ...scene, clearance: cure.clearance };
  }
}
