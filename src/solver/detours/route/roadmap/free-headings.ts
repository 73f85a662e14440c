/** The headings at which a body fits at a waypoint. A disk fits at all of them, or none. */
import { clamp } from '../../../../common/clamp.ts';
import { angleBetween, wrap } from '../../../../geometry/angles.ts';
import { sectorMax, sectorMin } from '../../../../geometry/sectors.ts';
import type { HeadingRange } from '../../../../zones/footprint.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { equalSectors, nearestAllowed, type Stop, withoutOverlap } from '../../../model/stop.ts';

/** In radians. A heading this far outside a range is there by rounding alone. */
const ROUNDING = 1e-13;
/** In radians. At the end of a free range the body touches a zone and can hardly move, so a heading keeps this far in. */
const INSET = 0.3;

/** The stop must be in local coordinates. Its ranges are worked out when they are first asked for. */
export function withFreeHeadings({ footprint }: FreeSpace, stop: Stop): Stop {
  if (!footprint) return stop;
  const wedges = equalSectors(withoutOverlap(stop), 1);
  let free: HeadingRange[] | undefined;
  return {
    ...stop,
    get free() {
      free ??= wedges.starts.flatMap((_, wedge) =>
        footprint.freeHeadings(stop, [sectorMin(wedges, wedge), sectorMax(wedges, wedge)]),
      );
      return free;
    },
  };
}

export const middlesOf = (free: HeadingRange[]): number[] => free.map(([min, max]) => (min + max) / 2);

export const isFreeHeading = ({ free }: Stop, heading: number): boolean =>
  !free || free.some(([min, max]) => angleBetween(heading, (min + max) / 2) <= (max - min) / 2 + ROUNDING);

/** The allowed heading that is nearest to a wish, or if that is blocked, one well within the nearest free range. */
export function nearestFree(stop: Stop, wish: number): number {
  const heading = nearestAllowed(stop, wish);
  return isFreeHeading(stop, heading) ? heading : wellWithin(stop, heading);
}

/** The heading nearest to a wish that is so far inside a free range, or else in its middle. There must be one. */
export function wellWithin({ free = [] }: Stop, wish: number, inset = INSET): number {
  return free
    .map(([min, max]) => {
      const [middle, leeway] = [(min + max) / 2, Math.max(0, (max - min) / 2 - inset)];
      return middle + clamp(wrap(wish - middle), -leeway, leeway);
    })
    .reduce((best, other) => (angleBetween(other, wish) < angleBetween(best, wish) ? other : best));
}
