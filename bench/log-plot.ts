import { percent, time } from './report.ts';

export interface Curve {
  label: string;
  points: [seconds: number, gap: number][];
}

const [WIDTH, HEIGHT] = [860, 420];
const FRAME = { left: 72, right: 700, top: 20, bottom: 366 };
const SECONDS = [1e-4, 1e-3, 1e-2, 0.1, 1, 10, 100, 1000];
const GAPS = [1e-5, 1e-4, 1e-3, 1e-2, 0.1, 1];
const COLOURS = ['#0072b2', '#56b4e9', '#d55e00', '#e69f00', '#cc79a7', '#555555'];

function along(value: number, decades: number[], from: number, to: number): number {
  const share = Math.log10(value / decades[0]) / (decades.length - 1);
  return Number((from + (to - from) * Math.min(1, Math.max(0, share))).toFixed(1));
}

const xOf = (seconds: number): number => along(seconds, SECONDS, FRAME.left, FRAME.right);
const yOf = (gap: number): number => along(gap, GAPS, FRAME.bottom, FRAME.top);
const text = (x: number, y: number, anchor: string, words: string): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;

/** A gap holds until the next result, so each curve is a staircase. */
function staircase({ label, points }: Curve, index: number): string {
  const [[firstSeconds, firstGap], ...rest] = points;
  const stairs = new Set(rest.map(([seconds, gap]) => `H${xOf(seconds)}V${yOf(gap)}`));
  const keyY = FRAME.top + 12 + 24 * index;
  const path = `M${xOf(firstSeconds)} ${yOf(firstGap)}${[...stairs].join('')}M${FRAME.right + 16} ${keyY}h22`;
  return `<path d="${path}" fill="none" stroke="${COLOURS[index]}" stroke-width="2"/>${text(FRAME.right + 44, keyY + 4, 'start', label)}`;
}

/** Gap against time as an SVG, with both axes logarithmic. */
export function logPlot(curves: Curve[]): string {
  const { left, right, top, bottom } = FRAME;
  const grid = [
    ...SECONDS.map((at) => `M${xOf(at)} ${top}V${bottom}`),
    ...GAPS.map((at) => `M${left} ${yOf(at)}H${right}`),
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#222">`,
    '<title>Proved gap against solving time</title>',
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/><path d="${grid.join('')}" stroke="#e2e2e2"/>`,
    ...SECONDS.map((at) => text(xOf(at), bottom + 20, 'middle', time(at))),
    ...GAPS.map((at) => text(left - 8, yOf(at) + 4, 'end', percent(at))),
    text(
      (left + right) / 2,
      HEIGHT - 10,
      'middle',
      'Proved gap against solving time, by waypoints and order',
    ),
    ...curves.map(staircase),
    '</svg>\n',
  ].join('\n');
}
