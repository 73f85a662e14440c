import { legendEntries, SWATCH } from '../../drawing/legend.ts';
import { lowerBoundLabel } from '../../drawing/lower-bound-shapes.ts';
import { useAnswer } from '../solving/answer-store.ts';
import { usePalette, usePreferences } from '../state/preferences-store.ts';
import { ShapesSvg } from '../ui/shapes-svg.tsx';

export function Legend() {
  const boundLabel = useAnswer(({ answer }) =>
    answer?.result.legs.length ? lowerBoundLabel(answer.result) : null,
  );
  const layers = usePreferences((state) => state.layers);
  const palette = usePalette();
  if (!boundLabel) return null;
  return (
    <ul className="legend" aria-label="Legend">
      {legendEntries(boundLabel, layers, palette).map(({ label, swatch }) => (
        <li key={label}>
          <ShapesSvg shapes={swatch} {...SWATCH} />
          {label}
        </li>
      ))}
    </ul>
  );
}
