import { FULL_TURN } from '../geometry/angles.ts';
import type { Point } from '../geometry/path.ts';

// Shapes are in pixels, y down, so marks keep their size and huge coordinates lose no precision.
// Angles stay as the eye sees them: radians counter-clockwise from the right.

export interface Arc {
  centre: Point;
  radius: number;
  from: number;
  sweep: number;
}

/** An arc is joined to the step before it by a straight line, as on a canvas. */
export type Step = { kind: 'move' | 'line'; to: Point } | ({ kind: 'arc' } & Arc) | { kind: 'close' };

export interface Style {
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
  opacity?: number;
  /** The fill is thin diagonal lines. */
  isHatched?: boolean;
}

export interface PathShape extends Style {
  kind: 'path';
  steps: Step[];
}

export interface TextShape {
  kind: 'text';
  /** Level with the middle of the digits. */
  at: Point;
  text: string;
  size: number;
  fill: string;
  anchor: 'start' | 'middle' | 'end';
  bold?: boolean;
  /** An outline that keeps the text legible over lines. */
  halo?: string;
}

export type Shape = PathShape | TextShape;

/** One kind of mark, such as the wedges. */
export interface Group {
  id: string;
  shapes: Shape[];
  /** These are erased from the group's own shapes, and whatever lies below shows through. */
  cutOut?: PathShape[];
  /** It shows the result, so it fades while that is out of date. */
  isSolved?: boolean;
}

export const FONT_FAMILY = "'Inter Variable', Inter, Helvetica, Arial, sans-serif";
export const HALO_WIDTH = 3;
/** The side of a hatching's tile, which one line crosses. */
export const HATCH_TILE = 8;

export const baselineOf = ({ at, size }: TextShape): number => at.y + size * 0.36;

/** Close enough to lay out labels with no font at hand. */
export const textWidth = (text: string, size: number): number => text.length * size * 0.56;

/** The pixel that lies `distance` from `point` in the direction `angle`. */
export function toward(point: Point, angle: number, distance: number): Point {
  return { x: point.x + distance * Math.cos(angle), y: point.y - distance * Math.sin(angle) };
}

/** Collects the steps of one path. */
export class Pen {
  private readonly steps: Step[] = [];

  line(...points: Point[]): this {
    return this.through(points);
  }

  polygon(...points: Point[]): this {
    return this.ring(points);
  }

  /** For more points than a call can take as arguments. */
  through(points: readonly Point[]): this {
    for (let i = 0; i < points.length; i++) this.steps.push({ kind: i ? 'line' : 'move', to: points[i] });
    return this;
  }

  ring(points: readonly Point[]): this {
    if (points.length > 0) this.through(points).steps.push({ kind: 'close' });
    return this;
  }

  arc(arc: Arc): this {
    this.line(toward(arc.centre, arc.from, arc.radius)).steps.push({ kind: 'arc', ...arc });
    return this;
  }

  circle(centre: Point, radius: number): this {
    return this.arc({ centre, radius, from: 0, sweep: FULL_TURN });
  }

  pie(arc: Arc): this {
    if (arc.sweep >= FULL_TURN) return this.circle(arc.centre, arc.radius);
    this.line(arc.centre).steps.push({ kind: 'arc', ...arc }, { kind: 'close' });
    return this;
  }

  box(a: Point, b: Point): this {
    return this.polygon(a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y });
  }

  diamond({ x, y }: Point, reach: number): this {
    return this.polygon({ x: x + reach, y }, { x, y: y + reach }, { x: x - reach, y }, { x, y: y - reach });
  }

  /** An open arrowhead with its tip at `tip`. */
  chevron(tip: Point, angle: number, size: number): this {
    return this.line(toward(tip, angle + 2.5, size), tip, toward(tip, angle - 2.5, size));
  }

  /** The path so far in a style, or nothing if it is empty. */
  shapes(style: Style): PathShape[] {
    return this.steps.length === 0 ? [] : [{ kind: 'path', steps: this.steps, ...style }];
  }
}
