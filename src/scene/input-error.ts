/** Input that cannot be used. The message is for the user: it names the place and the cause. */
export class InputError extends Error {
  override name = 'InputError';
}
