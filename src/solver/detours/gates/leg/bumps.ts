/** Where to put a gate for a body. This only steers the work. Lengths are in turning radii. */

import { clamp } from '../../../../common/clamp.ts';
import { angleBetween } from '../../../../geometry/angles.ts';
import { drive, type Path, type Pose } from '../../../../geometry/path.ts';
import type { Footprint } from '../../../../zones/footprint.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { driven } from '../../route/links/pieces.ts';
import { bodyApproaches } from '../../route/roadmap/body-approaches.ts';
import { inLocalTerms } from '../../route/route-along.ts';
import { distanceAhead, type Line, lineThrough } from '../cells/line.ts';

/** A pose at which a step of the relaxed route collides, and what a gate there is worth. */
export interface Bump {
  pose: Pose;
  depth: number;
}

/** Those for a line across the pose's heading, and those for the heading itself. */
export interface Bumps {
  across: Bump[];
  turning: Bump[];
}

/** Between two samples no point of the body moves more than this, unless a segment has too many. */
const SPACING = 0.1;
const MOST_SAMPLES = 60;
/** A slight turn frees a corner, and each gate loses a tolerance. So a body's depth counts for this share. */
const DEPTH_SHARE = 0.125;
/** A gate at a heading has far more cells. */
const TURNING_WEIGHT = 0.5;
/** The best route is likely to be held where the real one is, so a gate there spares several nearby. */
const CONTACT_WEIGHT = 3;
/** The real route is held where it has less room than the first. Such places are sought among those with the second. */
const HELD = 0.004;
const NEARLY_HELD = 0.1;
/** A bump speaks for a contact that is this near in place and heading. */
const NEAR_CONTACT = 0.5;

const contactsByPath = new WeakMap<Path, Line[]>();

/** The lines across the heading, wherever the body touches a zone on a leg of the real route. */
export function bodyContactsOf(space: FreeSpace, footprint: Footprint, path: Path): Line[] {
  const known = contactsByPath.get(path);
  if (known) return known;
  const contacts = inLocalTerms(space, path).pieces.flatMap((piece) =>
    bodyApproaches(footprint, piece, NEARLY_HELD)
      .filter(({ room }) => room < HELD)
      .map(({ along }) => driven(piece, piece.side, Math.sign(piece.run) * along))
      .map((pose) => lineThrough(pose, pose.theta)),
  );
  contactsByPath.set(path, contacts);
  return contacts;
}

/** The runs of samples at which the body collides. */
function scrapesOf(footprint: Footprint, touch: number, { start, segments, radius }: Path): Bump[][] {
  const scrapes: Bump[][] = [[]];
  let from = start;
  for (const segment of segments) {
    const speed = segment.steer === 'straight' ? 1 : Math.hypot(1, footprint.reach / radius);
    const count = clamp(Math.ceil((speed * segment.length) / SPACING), 2, MOST_SAMPLES);
    for (let sample = 1; sample <= count; sample++) {
      const pose = drive(from, segment, radius, (segment.length * sample) / count);
      const room = footprint.roomAt(pose, -touch);
      if (room < -touch) scrapes[scrapes.length - 1].push({ pose, depth: -DEPTH_SHARE * room });
      else scrapes.push([]);
    }
    from = drive(from, segment, radius);
  }
  return scrapes;
}

export function bumpsOf({ footprint, touch }: FreeSpace, path: Path | undefined, contacts: Line[]): Bumps {
  if (!footprint || !path) return { across: [], turning: [] };
  // The deepest pose is often just past the last gate, and gates would creep along. So a scrape's middle counts most.
  const bumps = scrapesOf(footprint, touch, path).flatMap((scrape) =>
    scrape.map(({ pose, depth }, index) => {
      const share = (index + 0.5) / scrape.length;
      return { pose, depth: 4 * share * (1 - share) * depth };
    }),
  );
  const [across, turning] = [[...bumps], [...bumps]];
  for (const line of contacts) {
    const contact = { x: line.x, y: line.y, theta: Math.atan2(line.normalY, line.normalX) };
    const near = bumps.filter(
      ({ pose }) =>
        Math.max(Math.hypot(pose.x - line.x, pose.y - line.y), angleBetween(pose.theta, contact.theta)) <
        NEAR_CONTACT,
    );
    const offer = (list: Bump[], apart: (pose: Pose) => number): void => {
      const depths = near.filter(({ pose }) => apart(pose) < SPACING / 2).map(({ depth }) => depth);
      if (depths.length > 0) list.push({ pose: contact, depth: CONTACT_WEIGHT * Math.min(...depths) });
    };
    offer(across, ({ x, y }) => Math.abs(distanceAhead(line, x, y)));
    offer(turning, ({ theta }) => angleBetween(theta, contact.theta));
  }
  return { across, turning: turning.map(({ pose, depth }) => ({ pose, depth: TURNING_WEIGHT * depth })) };
}
