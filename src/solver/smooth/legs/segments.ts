/** Between the smoother's pieces and a result's segments. */
import { curvatureAt, type Path, type Segment } from '../../../geometry/path.ts';
import { type Leg, type Piece, pieceOf } from './leg.ts';

/** `radius` is the path's own, and `unit` the car's, which is less where the path was made with wider turns. */
export function piecesOf(segments: Segment[], radius: number, unit = radius): Piece[] {
  return segments.map((segment) => {
    const [from, to] = [0, segment.length].map((along) => lockOf(curvatureAt(segment, radius, along) * unit));
    return pieceOf(segment.gear === 'forward' ? 1 : -1, segment.length / unit, from, to);
  });
}

/** Full lock stays exact through a change of unit. */
const lockOf = (curvature: number): number =>
  Math.abs(curvature) > 1 - 1e-14 ? Math.sign(curvature) : curvature;

export const legOf = ({ start, end, segments, radius }: Path, unit = radius): Leg => ({
  start: start.theta,
  end: end.theta,
  pieces: piecesOf(segments, radius, unit),
});

/** Cut where the wheel passes the middle, so that each segment has one side. Equal plain neighbours are joined. */
export function segmentsOf(pieces: Piece[], radius: number): Segment[] {
  const segments: Segment[] = [];
  for (const { gear, length, from, to } of pieces.flatMap(onEachSide)) {
    const segment: Segment = {
      steer: from + to === 0 ? 'straight' : from + to > 0 ? 'left' : 'right',
      gear: gear > 0 ? 'forward' : 'reverse',
      length: length * radius,
    };
    const last = segments.at(-1);
    if (from !== to || (from !== 0 && Math.abs(from) !== 1))
      segments.push({ ...segment, curvature: [from / radius + 0, to / radius + 0] });
    else if (last?.steer === segment.steer && last.gear === segment.gear && !last.curvature)
      last.length += segment.length;
    else segments.push(segment);
  }
  return segments;
}

function onEachSide(piece: Piece): Piece[] {
  const { gear, length, from, to } = piece;
  if (from * to >= 0) return [piece];
  return [
    pieceOf(gear, (length * from) / (from - to), from, 0),
    pieceOf(gear, (length * to) / (to - from), 0, to),
  ];
}
