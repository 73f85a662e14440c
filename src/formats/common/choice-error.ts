import { InputError } from '../../scene/input-error.ts';
import type { OptionName } from './options.ts';

/** Input that an option may mend. The command then names its flag, and the app marks its control. */
export class ChoiceError extends InputError {
  readonly option: OptionName;

  constructor(option: OptionName, message: string) {
    super(message);
    this.option = option;
  }
}
