/** Makes sound polygons of flawed ones. Wherever a flaw leaves doubt, the place is one to keep out of. */
import {
  area,
  difference,
  EndType,
  FillRule,
  inflatePaths,
  JoinType,
  type Path64,
  type Point64,
  union,
  xor,
} from 'clipper2-ts';
import { faultOf } from '../../scene/zone-faults.ts';
import type { Ring } from '../../zones/zone.ts';
import { type Lattice, slantedLatticeFor } from './lattice.ts';
import { nested, type Polygon } from './nesting.ts';

/** In steps of the lattice. The first outweighs rounding to it, and the others part edges that still touch. */
const MARGINS = [8, 32, 128];
/** For one file. Clipping takes time for each crossing, and for each pair of edges side by side: about a second for these. */
const MAX_CROSSINGS = 10_000;
const MAX_PAIRS = 20_000_000;

/** Each method gives undefined for rings that are too tangled. */
export class Mending {
  private crossings = 0;
  private pairs = 0;

  /** All that the outline goes round, but for sound holes. A hole beyond the outline may be a second part, and is covered too. */
  zone([outline, ...holes]: Polygon): Polygon[] | undefined {
    const lattice = slantedLatticeFor([outline, ...holes].flat());
    const [outer, ...paths] = [outline, ...holes].map(lattice.toPath);
    if (this.isTangled([outer, ...paths])) return undefined;
    return firstSound((margin) => {
      const filled = band(outer, margin).filter((path) => area(path) > 0);
      const rims = paths.flatMap((path) => band(path, margin));
      return union(xor(filled, paths, FillRule.EvenOdd), rims, FillRule.NonZero);
    }, lattice);
  }

  /** The parts that are inside by every rule of filling. */
  boundary(outline: Ring): Polygon[] | undefined {
    const lattice = slantedLatticeFor(outline);
    const path = lattice.toPath(outline);
    if (this.isTangled([path])) return undefined;
    return firstSound((margin) => difference([path], band(path, margin), FillRule.EvenOdd), lattice);
  }

  /** A strip along a line, which has a hole where the line closes. */
  strip(line: Ring, width: number): Polygon[] | undefined {
    const lattice = slantedLatticeFor([...line, [line[0][0] + width, line[0][1]]]);
    const path = lattice.toPath(line);
    if (this.isTangled([path])) return undefined;
    const reach = (width / 2) * lattice.scale;
    return firstSound(
      (margin) => inflatePaths([path], reach + margin, JoinType.Miter, EndType.Square),
      lattice,
    );
  }

  /** Counts the work ahead, by a sweep from the bottom up as Clipper's. */
  private isTangled(rings: Path64[]): boolean {
    const edges = rings
      .flatMap((ring) => ring.map((from, index) => edgeBetween(from, ring[(index + 1) % ring.length])))
      .sort((a, b) => a.y - b.y);
    for (const [index, edge] of edges.entries()) {
      for (let at = index + 1; at < edges.length && edges[at].y <= edge.y + edge.dy; at++) {
        this.pairs++;
        if (straddles(edge, edges[at]) && straddles(edges[at], edge)) this.crossings++;
      }
      if (this.crossings > MAX_CROSSINGS || this.pairs > MAX_PAIRS) return true;
    }
    return false;
  }
}

/** From its lower end. */
type Edge = Record<'x' | 'y' | 'dx' | 'dy', number>;

function edgeBetween(a: Point64, b: Point64): Edge {
  return a.y > b.y ? edgeBetween(b, a) : { x: a.x, y: a.y, dx: b.x - a.x, dy: b.y - a.y };
}

/** Whether an edge has its ends on either side of another's line. */
function straddles(edge: Edge, { x, y, dx, dy }: Edge): boolean {
  const side = dx * (edge.y - y) - dy * (edge.x - x);
  return side * (side + dx * edge.dy - dy * edge.dx) < 0;
}

/** A thin band along a ring. It takes in the rounding, and every place where edges touch or run together. */
function band(ring: Path64, margin: number): Path64[] {
  return inflatePaths([ring], margin, JoinType.Miter, EndType.Joined);
}

function firstSound(pathsAt: (margin: number) => Path64[], { toRing }: Lattice): Polygon[] | undefined {
  for (const margin of MARGINS) {
    const polygons = nested(pathsAt(margin).map(toRing));
    if (polygons.every(([polygon, ...holes]) => !faultOf({ polygon, holes }))) return polygons;
  }
  return undefined;
}
