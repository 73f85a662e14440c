import { ClipboardCopy } from 'lucide-react';
import { formatSteady } from '../../common/format-number.ts';
import { headlineFigures } from '../../drawing/headline.ts';
import { DEFAULT_GAP, type ValidScene } from '../../scene/scene.ts';
import type { SectorRow } from '../../worker/sector-table.ts';
import { copyText } from '../editing/copy-text.ts';
import { editSettings } from '../editing/edit.ts';
import { useJob } from '../solving/use-job.ts';
import { useScene } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { Chart } from './chart.tsx';

const headingsOf = (isPriced: boolean): string[] => [
  'k',
  'Bound',
  isPriced ? 'Cost' : 'Route',
  'Gap',
  'Guarantee',
  'ms',
];

function cellsOf(row: SectorRow): string[] {
  const { length, cost = length, lowerBound, gap } = headlineFigures(row);
  const guarantee = row.guarantee === undefined ? '–' : formatSteady(row.guarantee, 'ceil');
  return [lowerBound, cost, gap, guarantee, String(Math.ceil(1000 * row.seconds))];
}

/** As cells for a spreadsheet, which reads no separators of thousands. */
function toText(rows: SectorRow[], isPriced: boolean): string {
  const lines = rows.map((row) => [
    row.k,
    ...cellsOf(row).map((cell) => cell.replace(/[,–]/g, '')),
    row.status,
  ]);
  return [[...headingsOf(isPriced), 'Status'], ...lines].map((cells) => `${cells.join('\t')}\n`).join('');
}

/** The paper's table, for a scene. */
export function SectorTable({ scene, isPriced }: { scene: ValidScene; isPriced: boolean }) {
  const { output, isCurrent, isDone, failure } = useJob('sectorTable', scene);
  const chosenK = useScene(({ solver }) => ('k' in solver ? solver.k : undefined));
  if (failure && isCurrent)
    return <p role="alert">The table could not be computed ({failure}). Compare again to retry.</p>;
  const rows = (isCurrent && output) || [];
  return (
    <>
      <table className="sector-table" aria-label="Bounds against k" aria-busy={!isDone}>
        <thead>
          <tr>
            {headingsOf(isPriced).map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.k}>
              <th scope="row">
                <button
                  type="button"
                  title={`Draw the route at k = ${row.k}`}
                  aria-pressed={row.k === chosenK}
                  onClick={() =>
                    editSettings({ solver: row.k === chosenK ? { gap: DEFAULT_GAP } : { k: row.k } })
                  }
                >
                  {row.k}
                  {row.status !== 'solved' && '*'}
                </button>
              </th>
              {cellsOf(row).map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">
        {isDone
          ? `Pick a k to see it drawn. The guarantee is the most that the route can ${isPriced ? 'cost' : 'be'}, known from the bound before the route is built.`
          : 'Solving for each k…'}
        {rows.some(({ status }) => status !== 'solved') &&
          ' Rows marked * stopped early; their bounds still hold.'}
      </p>
      <Button
        label="Copy the table"
        icon={ClipboardCopy}
        showsLabel
        className="outlined"
        disabled={rows.length === 0}
        onClick={() => copyText(toText(rows, isPriced), 'The table is on the clipboard, as cells.')}
      />
      <Chart
        label={`Route ${isPriced ? 'cost' : 'length'}, lower bound and guarantee against k`}
        against="k"
        isPriced={isPriced}
        data={[
          rows.map(({ k }) => k),
          rows.map(({ length, cost }) => cost ?? length),
          rows.map(({ lowerBound }) => lowerBound),
          rows.map(({ guarantee }) => guarantee ?? null),
        ]}
      />
    </>
  );
}
