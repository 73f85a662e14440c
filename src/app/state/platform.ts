export const isMac = /Mac|iPhone|iPad/.test(navigator.platform);

/** The main pointer is a finger. */
export const IS_COARSE = matchMedia('(pointer: coarse)').matches;

export const CLICK = IS_COARSE ? 'Tap' : 'Click';
