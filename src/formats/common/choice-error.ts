import { InputError } from '../../scene/input-error.ts';
import type { Assumptions } from './options.ts';

export type OptionName = keyof Assumptions | 'radius' | 'origin' | 'step';

/** Input that an option may mend. The command then names its flag, and the app marks its control. */
export class ChoiceError extends InputError {
  readonly option: OptionName;

  constructor(option: OptionName, message: string) {
    super(message);
    this.option = option;
  }
}
