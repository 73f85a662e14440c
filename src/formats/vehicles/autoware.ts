import type { Body } from '../../geometry/body.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { OptionName } from '../common/options.ts';
import type { Reading } from '../common/reading.ts';
import { numberIn, type Parameter, type Readers } from './parameters.ts';

const OWN_KEYS = /^(wheel_(base|tread)|(front|rear|left|right)_overhang|max_steer_angle)$/;

/** Autoware's `vehicle_info.param.yaml`, whose `base_link` is the middle of the rear axle. */
export function autowareReaders(parameters: Parameter[], reading: Reading): Readers | undefined {
  if (!parameters.some(({ key }) => OWN_KEYS.test(key))) return undefined;
  const needed = (key: string, option: OptionName): number => {
    const value = numberIn(parameters, key, option);
    if (value === undefined) throw new ChoiceError(option, `It lacks ${key}.`);
    return value;
  };
  const sideOverhang = (key: string): number => {
    const overhang = needed(key, 'body');
    if (overhang >= 0) return overhang;
    reading.note(`${key} is negative. Half of wheel_width was taken.`);
    return needed('wheel_width', 'body') / 2;
  };
  return {
    turningRadius(): number | undefined {
      const [base, angle] = ['wheel_base', 'max_steer_angle'].map((key) => needed(key, 'radius'));
      if (angle >= Math.PI / 2) throw new ChoiceError('radius', 'max_steer_angle must be in radians.');
      return base > 0 && angle > 0 ? base / Math.tan(angle) : undefined;
    },
    body: (): Body => ({
      front: needed('wheel_base', 'body') + needed('front_overhang', 'body'),
      rear: Math.max(0, needed('rear_overhang', 'body')),
      width:
        needed('wheel_tread', 'body') +
        2 * Math.max(...['left_overhang', 'right_overhang'].map(sideOverhang)),
    }),
  };
}
