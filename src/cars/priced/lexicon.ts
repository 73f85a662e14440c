import type { Vehicle } from '../seam/vehicle.ts';
import { branchesOf } from './branches.ts';
import { type Family, familyOf } from './rings.ts';
import { type Spelling, spell, wordFor } from './word.ts';
import { BETWEEN_FREE_ENDS, BETWEEN_POSES, TO_A_FREE_END } from './word-list.ts';

/** All that is derived once for a vehicle, whose `cuspCost` is in turning radii. */
export interface Lexicon {
  vehicle: Required<Vehicle>;
  gears: 1 | 2;
  /** Between poses: the words whose last arc is to the side of the first, and the others. */
  sameSide: Family;
  otherSide: Family;
  oneFree: Family;
  bothFree: Family;
}

const inEitherGear = (text: string): string[] =>
  text.includes('±') ? ['+', '-'].flatMap((gear) => inEitherGear(text.replace('±', gear))) : [text];

function spellAll(): Spelling[] {
  const spellings = [
    ...BETWEEN_POSES.flatMap(inEitherGear).flatMap((text) => [spell(text), spell(text, true)]),
    ...[...TO_A_FREE_END, ...BETWEEN_FREE_ENDS].map((text) => spell(text)),
  ];
  return [...new Map(spellings.map((spelling) => [JSON.stringify(spelling), spelling])).values()];
}

let spellings: Spelling[] | undefined;

export function lexiconOf(vehicle: Required<Vehicle>): Lexicon {
  spellings ??= spellAll();
  const words = spellings.flatMap((spelling) => wordFor(spelling, vehicle) ?? []);
  const family = (firstSide: number, lastSide: number): Family =>
    familyOf(
      words
        .filter(({ parts }) => parts[0].side === firstSide && parts[parts.length - 1].side === lastSide)
        .flatMap((word) => branchesOf(word, vehicle)),
    );
  return {
    vehicle,
    gears: vehicle.cuspCost > 0 ? 2 : 1,
    sameSide: family(1, 1),
    otherSide: family(1, -1),
    oneFree: family(1, 0),
    bothFree: family(0, 0),
  };
}
