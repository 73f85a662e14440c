import { FULL_TURN, wrap } from '../../../../geometry/angles.ts';
import type { Point, Pose } from '../../../../geometry/path.ts';
import type { Footprint } from '../../../../zones/footprint.ts';
import type { Stop } from '../../../model/stop.ts';
import { type ClearPath, driven, endOf, legOf, type Primitive, pieceFrom } from '../links/pieces.ts';
import { bodyApproaches } from '../roadmap/body-approaches.ts';
import type { Row } from './nearest-step.ts';

// Lengths are in turning radii, and angles in radians.
/** A zone this near gives a row. The body aims to keep so much room, which is more than its samples miss. */
const NEAR = 0.08;
export const AIMED_ROOM = 2e-5;
/** At one pose. Along a traced wall there are many, which all say the same. */
const MOST_CONTACTS = 4;
/** A heading aims to stay this far inside its wedge. */
const WEDGE_INSET = 1e-8;
/** A shorter piece is dropped. */
const SLIVER = 1e-7;

/**
 * Legs as a function of their pieces' lengths, with each side and gear as it is. Variable i is the length of piece i,
 * and the last is the first heading. Lengthening a piece turns all that follows about that piece's centre.
 */
export class Strand {
  readonly pieces: Primitive[] = [];
  readonly #stops: Stop[];
  /** The pose at the start of each piece, and at the end. */
  readonly #poses: Pose[];
  /** For each stop, how many pieces come before it. */
  readonly #counts = [0];
  readonly #motions: { cos: number; sin: number }[];

  /** Only the side and the run of each piece count. */
  constructor(stops: Stop[], theta: number, legs: (readonly Pick<Primitive, 'side' | 'run'>[])[]) {
    this.#stops = stops;
    this.#poses = [{ x: stops[0].x, y: stops[0].y, theta }];
    for (const moves of legs) {
      for (const { side, run } of moves) {
        if (Math.abs(run) < SLIVER) continue;
        const piece = pieceFrom(this.#poses[this.pieces.length], side, run);
        this.pieces.push(piece);
        this.#poses.push(endOf(piece));
      }
      this.#counts.push(this.pieces.length);
    }
    this.#motions = this.#poses.map((pose) => ({ cos: Math.cos(pose.theta), sin: Math.sin(pose.theta) }));
  }

  moved(step: Float64Array): Strand {
    const moves = this.pieces.map(({ side, run }, at) => ({ side, run: run + Math.sign(run) * step[at] }));
    const legs = this.#counts.slice(1).map((end, leg) => moves.slice(this.#counts[leg], end));
    const turn = this.#stops[0].width > 0 ? step[moves.length] : 0;
    return new Strand(this.#stops, this.#poses[0].theta + turn, legs);
  }

  /** They start and end at their stops, so they are only true once `stopRows` hold. */
  get legs(): ClearPath[] {
    const ends = this.#stops.map((stop, index) => {
      const { theta } = this.#poses[this.#counts[index]];
      return { x: stop.x, y: stop.y, theta: stop.width === 0 ? centreNear(stop, theta) : theta };
    });
    return ends
      .slice(1)
      .map((end, leg) => legOf(ends[leg], end, this.pieces.slice(this.#counts[leg], this.#counts[leg + 1])));
  }

  /** Each stop is passed, at a heading in its wedge, and no length is negative. */
  stopRows(): Row[] {
    const rows = this.pieces.map(({ run }, at): Row => {
      const slopes = new Float64Array(this.pieces.length + 1);
      slopes[at] = 1;
      return { slopes, value: Math.abs(run), isEquation: false };
    });
    this.#stops.forEach((stop, index) => {
      const count = this.#counts[index];
      const pose = this.#poses[count];
      const off = wrap(pose.theta - centreNear(stop, pose.theta));
      if (index > 0) {
        rows.push({ slopes: this.#slopes(count, pose, 1, 0, 0), value: pose.x - stop.x, isEquation: true });
        rows.push({ slopes: this.#slopes(count, pose, 0, 1, 0), value: pose.y - stop.y, isEquation: true });
      }
      if (stop.width === 0)
        rows.push({ slopes: this.#slopes(count, pose, 0, 0, 1), value: off, isEquation: true });
      for (const hand of stop.width > 0 && stop.width < FULL_TURN ? [1, -1] : []) {
        const value = stop.width / 2 - WEDGE_INSET + hand * off;
        rows.push({ slopes: this.#slopes(count, pose, 0, 0, hand), value, isEquation: false });
      }
    });
    return rows;
  }

  /** The body keeps its room at each joint, and wherever it is nearest to a zone between them. */
  roomRows(footprint: Footprint): Row[] {
    const rows: Row[] = [];
    this.#poses.forEach((joint, count) => {
      const piece = this.pieces.at(count);
      const within = (piece ? bodyApproaches(footprint, piece, NEAR) : []).flatMap(({ along }) =>
        piece && along > 0 ? [driven(piece, piece.side, Math.sign(piece.run) * along)] : [],
      );
      const stop = count === 0 ? this.#stops[0] : piece ? undefined : this.#stops.at(-1);
      for (const pose of stop?.width === 0 ? within : [joint, ...within]) {
        for (const contact of footprint.contactsAt(pose, NEAR, MOST_CONTACTS)) {
          const slopes = this.#slopes(count, contact, contact.awayX, contact.awayY, 0);
          rows.push({ slopes, value: contact.room - AIMED_ROOM, isEquation: false });
        }
      }
    });
    return rows;
  }

  /** How fast each variable moves a point that the car carries after so many pieces, along (x, y), plus `spin` × its turn. */
  #slopes(count: number, point: Point, x: number, y: number, spin: number): Float64Array {
    const slopes = new Float64Array(this.pieces.length + 1);
    const moment = (pivot: Point): number => spin + y * (point.x - pivot.x) - x * (point.y - pivot.y);
    for (let at = 0; at < count; at++) {
      const { side, run } = this.pieces[at];
      const { cos, sin } = this.#motions[at + 1];
      slopes[at] = Math.sign(run) * (x * cos + y * sin + side * moment(this.#poses[at + 1]));
    }
    if (this.#stops[0].width > 0) slopes[this.pieces.length] = moment(this.#poses[0]);
    return slopes;
  }
}

/** The middle of the stop's wedge, or of the opposite one if that is allowed and nearer. */
const centreNear = ({ centre, eitherWay }: Stop, theta: number): number =>
  eitherWay && Math.cos(theta - centre) < 0 ? centre + Math.PI : centre;
