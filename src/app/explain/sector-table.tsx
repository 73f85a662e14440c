import { formatSteady, headlineFigures } from '../../drawing/figures.ts';
import type { SectorRow } from '../../worker/messages.ts';
import { useJob } from '../solving/use-job.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { Chart } from './chart.tsx';

/** The paper's table, for the scene on screen. */
export function SectorTable() {
  const scene = useSceneStore((state) => state.scene);
  const { output, isCurrent, isDone, failure } = useJob('sectorTable', scene);
  if (failure)
    return <p role="alert">The table could not be computed ({failure}). Close this card to retry.</p>;
  const rows = (isCurrent && output) || [];
  return (
    <>
      <h3>Against k, the sectors in each wedge</h3>
      <Chart
        label="Route length, lower bound and guarantee against k"
        against="k"
        data={[
          rows.map(({ k }) => k),
          rows.map(({ length }) => length),
          rows.map(({ lowerBound }) => lowerBound),
          rows.map(({ guarantee }) => guarantee ?? null),
        ]}
      />
      <table className="sector-table" aria-label="Bounds against k" aria-busy={!isDone}>
        <thead>
          <tr>
            {['k', 'Bound', 'Route', 'Gap', 'Guarantee', 'ms'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={row.k} row={row} />
          ))}
        </tbody>
      </table>
      <p className="muted">
        {isDone
          ? 'The guarantee is the most that the route can be, known from the bound before the route is built.'
          : 'Solving for each k…'}
        {rows.some(({ status }) => status !== 'solved') &&
          ' Rows marked * stopped early; their bounds still hold.'}
      </p>
    </>
  );
}

function Row({ row }: { row: SectorRow }) {
  const { length, lowerBound, gap } = headlineFigures(row);
  return (
    <tr>
      <th scope="row">
        {row.k}
        {row.status !== 'solved' && '*'}
      </th>
      <td>{lowerBound}</td>
      <td>{length}</td>
      <td>{gap}</td>
      <td>{row.guarantee === undefined ? '–' : formatSteady(row.guarantee, 'ceil')}</td>
      <td>{Math.ceil(1000 * row.seconds)}</td>
    </tr>
  );
}
