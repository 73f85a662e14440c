import type { Steps } from '../../model/steps.ts';
import { Diagram } from './diagram.ts';
import type { Frame } from './frame.ts';
import { LabelGuide } from './label-guide.ts';
import { cutToWidth, type Span, widthOf } from './spans.ts';
import { legsOver } from './tables.ts';

/** The matrix of legs takes 8 bytes for each pair of states. */
const MOST_STATES = 3000;
const MOST_LABELS = 6_000_000;
/** Below this width, the bound gains nothing that a route could show. */
const LEAST_WIDTH = 1e-9;

/** The sectors at one fineness, and the routes over them that are still in question. */
export interface Level {
  /** No sector is wider, but at the ends and where k's own are. */
  width: number;
  spans: Span[][];
  diagram: Diagram;
}

/** Each sector at a closed route's start takes a sweep of its own, so they are wider. An open route's ends lose nothing. */
export function widthAt({ start, end, inner }: Frame, node: number, width: number): number {
  if (node !== start && node !== end) return width;
  return start !== end ? Number.POSITIVE_INFINITY : width * (inner.length > 8 ? 4 : 2);
}

/** Drops the sectors that no route under the ceiling uses, and halves the others. Returns nothing if it cannot. */
export function* finerLevel(level: Level, ceiling: number): Steps<Level | undefined> {
  const { legs: coarse, strands } = level.diagram;
  const { frame, gears } = coarse;
  const { width, parts } = splitUsed(level, ceiling);
  const spans = parts.map((ofNode) => ofNode.flat());
  if (width < LEAST_WIDTH || spans.flat().length * gears > MOST_STATES) return undefined;
  const wholes = parts.map((ofNode, node) =>
    ofNode.flatMap((own, sector) => own.map(() => coarse.firstStates[node] / gears + sector)),
  );
  const legs = yield* legsOver(frame, spans, {
    leaves: (node, sector, to) => level.diagram.leaving(wholes[node][sector], to) < ceiling,
    arrives: (node, sector, from) => level.diagram.arriving(wholes[node][sector], from) < ceiling,
  });
  const firstParts = [0];
  for (const { length } of parts.flat()) firstParts.push(firstParts[firstParts.length - 1] + length);
  if (frame.graph.depot >= 0) firstParts.push(firstParts[firstParts.length - 1] + 1);

  const diagram = new Diagram(legs, ceiling, MOST_LABELS);
  const allEnds = legs.allEnds();
  for (const strand of strands) {
    const guide = new LabelGuide(strand.rests, legs, Int32Array.from(firstParts));
    const sector = strand.ends.departures[0] / gears;
    const isPart = (state: number): boolean =>
      state >= firstParts[sector] * gears && state < firstParts[sector + 1] * gears;
    for (const ends of allEnds) {
      if (frame.start === frame.end && !isPart(ends.departures[0])) continue;
      if (!(yield* diagram.add(ends, guide))) return undefined;
    }
  }
  return { width, spans, diagram };
}

/** The parts of each sector, at the first narrower width that splits any. */
function splitUsed(
  { width: coarseWidth, spans, diagram }: Level,
  ceiling: number,
): { width: number; parts: Span[][][] } {
  const { frame, firstStates, gears, nodes } = diagram.legs;
  const isUsed = (node: number, sector: number): boolean => {
    const place = firstStates[node] / gears + sector;
    for (let other = 0; other < nodes; other++) {
      if (Math.min(diagram.leaving(place, other), diagram.arriving(place, other)) < ceiling) return true;
    }
    return false;
  };
  for (let width = coarseWidth / 2; ; width /= 2) {
    const parts = spans.map((ofNode, node) =>
      ofNode.map((span, sector) =>
        isUsed(node, sector)
          ? cutToWidth(span, Math.max(widthAt(frame, node, width), widthOf(span) / 2))
          : [],
      ),
    );
    if (width < LEAST_WIDTH || parts.flat().some(({ length }) => length > 1)) return { width, parts };
  }
}
