import type { Vehicle } from '../cars/seam/vehicle.ts';
import { countOf, formatLength, formatNumber, withUnit } from '../common/format-number.ts';
import type { Result } from '../result/result.ts';
import type { ValidScene } from '../scene/scene.ts';
import { hasZones } from '../zones/zone.ts';
import { formatSize, headlineFigures, smoothingShare } from './headline.ts';
import { type LegendEntry, SWATCH } from './legend.ts';
import { shorten } from './name-shapes.ts';
import type { Palette } from './palette.ts';
import { type TextShape, textWidth } from './shapes.ts';
import { svgElement } from './svg-elements.ts';

export const CAPTION_MARGIN = 20;
const LINE_HEIGHT = 22;
const SIZE = 12;

export interface Block {
  elements: string[];
  height: number;
}

/** Lays items out like words, and returns where each one starts. */
function flow(widths: number[], pageWidth: number): { x: number; y: number }[] {
  let [x, y] = [CAPTION_MARGIN, 0];
  return widths.map((width) => {
    if (x > CAPTION_MARGIN && x + width > pageWidth - CAPTION_MARGIN)
      [x, y] = [CAPTION_MARGIN, y + LINE_HEIGHT];
    const start = { x: Math.round(x), y };
    x += width + 14;
    return start;
  });
}

function label(text: string, x: number, y: number, fill: string): TextShape {
  return { kind: 'text', at: { x, y: y + SWATCH.height / 2 }, text, size: SIZE, fill, anchor: 'start' };
}

export function legendBlock(entries: LegendEntry[], pageWidth: number, palette: Palette): Block {
  const starts = flow(
    entries.map((entry) => SWATCH.width + 5 + textWidth(entry.label, SIZE)),
    pageWidth,
  );
  const elements = entries.map((entry, index) => {
    const shapes = [...entry.swatch, label(entry.label, SWATCH.width + 5, 0, palette.mutedInk)];
    return `<g transform="translate(${starts[index].x} ${starts[index].y})">${shapes.map(svgElement).join('')}</g>`;
  });
  return { elements, height: starts[starts.length - 1].y + LINE_HEIGHT };
}

export function figuresBlock(scene: ValidScene, result: Result, pageWidth: number, palette: Palette): Block {
  const figures = headlineFigures(result);
  const share = smoothingShare(result);
  const unit = scene.unit && shorten(scene.unit, 12);
  const headline = [
    ...(figures.cost === undefined ? [] : [`Cost ${withUnit(figures.cost, unit)}`]),
    `Length ${withUnit(figures.length, unit)}`,
    `Lower bound ${withUnit(figures.lowerBound, unit)}`,
    `Gap ${figures.gap}${share ? `, of which ${share} is smoothing` : ''}`,
  ];
  const texts = [
    ...headline,
    `${scene.order === 'best' ? 'Best' : 'Given'} order`,
    `Turning radius ${formatLength(scene.turningRadius, unit)}`,
    ...(scene.body ? [`Body ${formatSize(scene.body, unit)}`] : []),
    ...(scene.steeringLength ? [`Steering over ${formatLength(scene.steeringLength, unit)}`] : []),
    ...describeReversing(scene, unit),
    ...(hasZones(scene) && scene.clearance ? [`Clearance ${formatLength(scene.clearance, unit)}`] : []),
    ...('k' in scene.solver ? [`k = ${scene.solver.k}`] : []),
    countOf(result.cusps.length, 'cusp'),
  ];
  const starts = flow(
    texts.map((text) => textWidth(text, SIZE) + 2),
    pageWidth,
  );
  const elements = texts.map((text, index) => {
    const bold = index < headline.length;
    return svgElement({
      ...label(text, starts[index].x, starts[index].y, bold ? palette.ink : palette.mutedInk),
      bold,
    });
  });
  return { elements, height: starts[starts.length - 1].y + LINE_HEIGHT };
}

function describeReversing(
  { forwardOnly, reverseFactor = 1, cuspCost = 0 }: Vehicle,
  unit?: string,
): string[] {
  if (forwardOnly) return ['Forward only'];
  return [
    ...(reverseFactor > 1 ? [`Reverse costs ×${formatNumber(reverseFactor)}`] : []),
    ...(cuspCost > 0 ? [`A cusp costs ${formatLength(cuspCost, unit)}`] : []),
  ];
}
