import type { Point } from '../geometry/path.ts';
import {
  type Arc,
  baselineOf,
  HALO_WIDTH,
  HATCH_TILE,
  type PathShape,
  type Shape,
  type Step,
  toward,
} from './shapes.ts';

/** What XML 1.0 cannot hold, even escaped: most control characters, lone surrogates, U+FFFE and U+FFFF. */
export const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function escapeXml(text: string): string {
  return text
    .replace(NOT_XML, '\uFFFD')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

const round = (value: number): number => Math.round(value * 100) / 100;
const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

function attributes(values: Record<string, string | number | undefined>): string {
  let text = '';
  for (const name in values) {
    const value = values[name];
    if (value !== undefined) text += ` ${name}="${typeof value === 'number' ? round(value) : value}"`;
  }
  return text;
}

/** SVG finds an arc from its ends, which is unsteady near a half turn, so it gets a third of a turn at most. */
function arcData({ centre, radius, from, sweep }: Arc): string {
  const parts = Math.max(1, Math.ceil(Math.abs(sweep) / 2.1));
  const ends = Array.from({ length: parts }, (_, i) =>
    toward(centre, from + (sweep * (i + 1)) / parts, radius),
  );
  return ends
    .map((end) => `A${round(radius)} ${round(radius)} 0 0 ${sweep < 0 ? 1 : 0} ${pair(end)}`)
    .join('');
}

export function pathData(steps: Step[]): string {
  let data = '';
  for (const step of steps) {
    if (step.kind === 'arc') {
      const start = pair(toward(step.centre, step.from, step.radius));
      data += (data.endsWith(`M${start}`) ? '' : `L${start}`) + arcData(step);
    } else {
      data += step.kind === 'close' ? 'Z' : `${step.kind === 'move' ? 'M' : 'L'}${pair(step.to)}`;
    }
  }
  return data;
}

function pathElement({ steps, fill, stroke, width, dash, opacity, isHatched }: PathShape): string {
  const style = {
    fill: isHatched ? 'url(#hatching)' : fill,
    stroke,
    'stroke-width': width,
    'stroke-dasharray': dash?.map(round).join(' '),
    opacity,
  };
  return `<path d="${pathData(steps)}"${attributes(style)}/>`;
}

/** What hatched shapes refer to. A figure hatches in one colour. */
export function hatchingElement(colour: string): string {
  const middle = HATCH_TILE / 2;
  const tile = `width="${HATCH_TILE}" height="${round(HATCH_TILE / Math.SQRT2)}"`;
  return `<pattern id="hatching" ${tile} patternUnits="userSpaceOnUse" patternTransform="rotate(-45)"><path d="M0 ${middle}H${HATCH_TILE}" stroke="${colour}"/></pattern>`;
}

export function svgElement(shape: Shape): string {
  if (shape.kind === 'path') return pathElement(shape);
  const place = attributes({
    x: shape.at.x,
    y: baselineOf(shape),
    'font-size': shape.size,
    'font-weight': shape.bold ? 600 : undefined,
    'text-anchor': shape.anchor,
  });
  const text = (paint: string): string => `<text${place}${paint}>${escapeXml(shape.text)}</text>`;
  // The halo is a copy underneath, since not every figure tool knows `paint-order`.
  const halo =
    shape.halo && text(attributes({ stroke: shape.halo, 'stroke-width': HALO_WIDTH, 'aria-hidden': 'true' }));
  return (halo ?? '') + text(attributes({ fill: shape.fill }));
}
