import { clamp } from '../../common/clamp.ts';
import { boundsOf } from '../../drawing/bounds.ts';
import type { Axes } from '../../formats/measures/axes.ts';
import type { ValidScene, Waypoint } from '../../scene/scene.ts';
import { IS_COARSE } from '../state/platform.ts';
import { decimalsForSize, fixed, pixelsOf } from './column-format.ts';
import type { Passage } from './passages.ts';
import type { Properties, Property } from './properties.ts';

/** A column of the answer, which cannot be typed in. */
export interface Outcome {
  title: string;
  meaning: string;
  show(passage: Passage): string;
}

export interface Columns {
  hasTurn: boolean;
  properties: Property[];
  outcomes: Outcome[];
  /** For `grid-template-columns`. */
  template: string;
  /** The least width, in pixels. */
  width: number;
}

export interface ColumnSets {
  asked: Columns;
  /** The answer, beside what was asked where there is room for both. */
  driven: Columns;
}

/** These follow table.css and base.css. */
const [TEXT_PX, CELL_PADDING, ROW_PADDING] = [12, 9, 10];
const [FIELD_PX, FIELD_SCALE] = IS_COARSE ? [16, 0.8] : [12, 1];
const TURN_WIDTH = 46;
const LEAST_NAME_WIDTH = 42;

/** To a whole degree, north is the same all over a site. */
export const drivenDeg = ({ headingDeg }: Passage, axes?: Axes): string =>
  `${Math.round(axes?.flipAt({ x: 0, y: 0 }, headingDeg) ?? headingDeg) % 360}°`;

function outcomesOf(decimals: number, axes?: Axes, unit?: string): Outcome[] {
  return [
    {
      title: 'Driven',
      meaning: `The ${axes ? 'bearing' : 'heading'} that the route takes here`,
      show: (passage) => drivenDeg(passage, axes),
    },
    {
      title: 'Gear',
      meaning: 'Forward or reverse. Both, where the car changes gear at the waypoint',
      show: ({ gears }) => gears.map((gear) => gear[0].toUpperCase()).join('›'),
    },
    {
      title: 'Leg',
      meaning: `The length driven from the waypoint before${unit ? `, in ${unit}` : ''}`,
      show: ({ leg }) => (leg ? fixed(leg.length, decimals) : ''),
    },
  ];
}

/** The longest text is at an extreme, which spares converting every waypoint to degrees. */
function extremesOf(waypoints: Waypoint[]): Waypoint[] {
  const { centre, width, height } = boundsOf(waypoints);
  return [-0.5, 0.5].flatMap((across) =>
    [-0.5, 0.5].map((up) => ({ x: centre.x + across * width, y: centre.y + up * height })),
  );
}

function widthFor(title: string, texts: string[], fontPx = FIELD_PX, scale = FIELD_SCALE): number {
  const widest = texts.reduce((most, text) => Math.max(most, pixelsOf(text, fontPx)), 0);
  return Math.ceil(Math.max(widest * scale, 6 * title.length + 6) + CELL_PADDING);
}

/** Each column of numbers is as wide as its longest, and the names take what is left. */
export function columnsOf(scene: ValidScene, all: Properties, longestLeg: number, room: number): ColumnSets {
  const { waypoints, turningRadius, order, unit } = scene;
  const [name, across, up, heading, width] = all;
  const extremes = extremesOf(waypoints);
  const asked = [
    ...[across, up].map(({ title, show }) => widthFor(title, extremes.map(show))),
    ...[heading, width].map(({ title, show }) => widthFor(title, waypoints.map(show))),
  ];
  const decimals = Math.max(0, decimalsForSize(longestLeg || turningRadius) - 1);
  const outcomes = outcomesOf(decimals, heading.axes, unit);
  const driven = [46, 36, widthFor('Leg', [fixed(longestLeg, decimals)], TEXT_PX, 1)];

  const numberWidth = Math.max(28, 12 + 7 * String(waypoints.length).length);
  const longestName = waypoints.reduce((most, { name = '' }) => Math.max(most, name.length), 0);
  const nameWidth = clamp(7 * longestName + CELL_PADDING, LEAST_NAME_WIDTH, 76);
  function columns(
    properties: Property[],
    shown: Outcome[],
    widths: number[],
    hasTurn = order === 'best',
  ): Columns {
    const leading = hasTurn ? [numberWidth, TURN_WIDTH] : [numberWidth];
    const least = properties.length > 1 && shown.length > 0 ? nameWidth : LEAST_NAME_WIDTH;
    return {
      hasTurn,
      properties,
      outcomes: shown,
      template: [
        ...leading.map((px) => `${px}px`),
        `minmax(${least}px, ${longestName > 0 ? 8 : 1}fr)`,
        ...widths.map((px) => `minmax(${px}px, 1fr)`),
      ].join(' '),
      width: [...leading, least, ...widths].reduce((a, b) => a + b, ROW_PADDING),
    };
  }

  const ifFits = (set: Columns): Columns | undefined => (set.width <= room ? set : undefined);
  return {
    // Without room, the turn gives way. It stays in the other set.
    asked: ifFits(columns(all, [], asked)) ?? columns(all, [], asked, false),
    driven: ifFits(columns(all, outcomes, [...asked, ...driven])) ?? columns([name], outcomes, driven),
  };
}
