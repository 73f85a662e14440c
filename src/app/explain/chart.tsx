import { useEffect, useRef, useState } from 'react';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { formatNumber } from '../../common/format-number.ts';
import type { Palette } from '../../drawing/palette.ts';
import { FONT_FAMILY, textWidth } from '../../drawing/shapes.ts';
import { usePalette } from '../state/preferences-store.ts';
import { useResize } from '../ui/use-resize.ts';

const HEIGHT = 150;
/** uPlot scales only a whole number of pixels to the display's density. */
const LABEL_SIZE = 11;

const SERIES = [
  { label: 'Route', colour: 'ink' },
  { label: 'Lower bound', colour: 'jump' },
  { label: 'Guarantee', colour: 'right' },
] as const;

interface Props {
  label: string;
  /** Against time, the lines are steps. Against k, the axis doubles and the guarantee is a third line. */
  against: 'seconds' | 'k';
  isPriced: boolean;
  /** The x values, then one list for each of `SERIES`. */
  data: [number[], ...(number | null)[][]];
}

export function Chart({ label, against, isPriced, data }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [plot, setPlot] = useState<UPlot>();
  const palette = usePalette();
  useResize(box, setWidth);
  useEffect(() => {
    if (!box.current || width === 0) return;
    const created = new UPlot(chartOptions(against, width, palette), undefined, box.current);
    setPlot(created);
    return () => created.destroy();
  }, [against, width, palette]);
  useEffect(() => plot?.setData(data), [plot, data]);
  return (
    <figure>
      <div ref={box} className="chart" role="img" aria-label={label} style={{ height: HEIGHT }} />
      <ul className="chart-key">
        {SERIES.slice(0, data.length - 1).map(({ label, colour }) => (
          <li key={label}>
            <i style={{ background: palette[colour] }} />
            {label === 'Route' && isPriced ? 'Route’s cost' : label}
          </li>
        ))}
      </ul>
    </figure>
  );
}

/** uPlot asks once before it has any labels. */
const widthOfAxis = (labels: string[] | null): number =>
  14 + Math.max(24, ...(labels ?? []).map((label) => textWidth(label, LABEL_SIZE)));

function chartOptions(against: Props['against'], width: number, palette: Palette): UPlot.Options {
  const isTime = against === 'seconds';
  const axis = {
    stroke: palette.mutedInk,
    font: `${LABEL_SIZE}px ${FONT_FAMILY}`,
    grid: { stroke: palette.majorGrid, width: 1 },
    ticks: { show: false },
  };
  const formatTime = (seconds: number): string =>
    seconds < 1 ? `${formatNumber(1000 * seconds)} ms` : `${formatNumber(seconds)} s`;
  return {
    width,
    height: HEIGHT,
    padding: [8, 18, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: isTime
        ? { time: false, range: (_, _min, max) => [0, max || 0.001] }
        : { time: false, distr: 3, log: 2, range: [1, 64] },
    },
    axes: [
      {
        ...axis,
        size: 24,
        space: isTime ? 56 : 24,
        values: (_, ticks) => ticks.map((tick) => (isTime ? formatTime(tick) : tick)),
      },
      {
        ...axis,
        size: (_, labels) => widthOfAxis(labels),
        space: 24,
        values: (_, ticks) => ticks.map((tick) => formatNumber(tick, 6)),
      },
    ],
    series: [
      {},
      ...SERIES.slice(0, isTime ? 2 : 3).map(({ label, colour }) => ({
        stroke: palette[colour],
        width: 2,
        dash: label === 'Guarantee' ? [4, 4] : undefined,
        paths: isTime ? UPlot.paths.stepped?.({ align: 1 }) : undefined,
        points: { size: 4, fill: palette[colour] },
      })),
    ],
    bands: [{ series: [1, 2], fill: palette.band }],
  };
}
