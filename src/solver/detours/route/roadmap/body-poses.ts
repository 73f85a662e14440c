/** Poses at which a body just touches a zone: what the poses on a rim are to a disk. */
import { FULL_TURN } from '../../../../geometry/angles.ts';
import type { Point, Pose } from '../../../../geometry/path.ts';
import type { Footprint } from '../../../../zones/footprint.ts';
import { driven } from '../links/pieces.ts';
import { HAIR } from './rim-poses.ts';

/** A body that is pushed off one zone may meet another, and is pushed again. */
const MOST_PUSHES = 4;

/** The pose shifted until it has so much room, if a zone is `within` reach. Between two zones it may still collide. */
export function pushedTo(footprint: Footprint, start: Pose, within: number, room = HAIR): Pose {
  let pose = start;
  for (let pushes = 0; pushes < MOST_PUSHES; pushes++) {
    const [contact] = footprint.contactsAt(pose, pushes === 0 ? within : room / 2, 1);
    if (!contact) break;
    const push = room - contact.room;
    pose = { x: pose.x + push * contact.awayX, y: pose.y + push * contact.awayY, theta: pose.theta };
  }
  return pose;
}

function turnedAbout(pivot: Point, { x, y, theta }: Pose, turn: number): Pose {
  const [cos, sin, dx, dy] = [Math.cos(turn), Math.sin(turn), x - pivot.x, y - pivot.y];
  return { x: pivot.x + dx * cos - dy * sin, y: pivot.y + dx * sin + dy * cos, theta: theta + turn };
}

/**
 * Clear poses near a leg's own, each some `size` away. Where a zone is `within` reach, they close the gap to it, and
 * slide along the contact or turn about it, so that a path that grazed the zone still does.
 */
export function nudgesOf(
  footprint: Footprint,
  { pose, isCusp }: { pose: Pose; isCusp: boolean },
  within: number,
  size: () => number,
  random: () => number,
): Pose[] {
  const signed = (): number => (random() < 0.5 ? size() : -size());
  const [shift, angle] = [size() * random(), FULL_TURN * random()];
  const [x, y] = [pose.x + shift * Math.cos(angle), pose.y + shift * Math.sin(angle)];
  const nudges = [{ x, y, theta: pose.theta + signed() * random() }];
  if (isCusp) nudges.push(driven(pose, 1, signed()), driven(pose, -1, signed()));
  const [contact] = footprint.contactsAt(pose, within, 1);
  if (contact) {
    const { awayX, awayY } = contact;
    const gap = contact.room - HAIR;
    const slid = (slide: number): Pose => ({
      x: pose.x - gap * awayX - slide * awayY,
      y: pose.y - gap * awayY + slide * awayX,
      theta: pose.theta,
    });
    nudges.push(slid(0), slid(signed()));
    for (const sense of [1, -1])
      nudges.push(turnedAbout(contact, slid(isCusp ? signed() * random() : 0), sense * size()));
  }
  return nudges.map((nudge) => pushedTo(footprint, nudge, 0)).filter((nudge) => footprint.isClearAt(nudge));
}
