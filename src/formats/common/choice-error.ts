import { InputError } from '../../scene/input-error.ts';
import type { OptionName } from './options.ts';

/** Input that an option may mend. The command then names its flag, and the app marks its control. */
export class ChoiceError extends InputError {
  readonly option: OptionName;
  /** The option's value that would mend it, if the file is as the message suspects. */
  readonly offer?: string;

  constructor(option: OptionName, message: string, offer?: string) {
    super(message);
    this.option = option;
    this.offer = offer;
  }
}
