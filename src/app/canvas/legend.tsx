import { legendEntries, SWATCH } from '../../drawing/legend.ts';
import { latestResult, useAnswer } from '../solving/answer-store.ts';
import { usePalette, usePreferences } from '../state/preferences-store.ts';
import { ShapesSvg } from '../ui/shapes-svg.tsx';

export function Legend() {
  const result = useAnswer(latestResult);
  const layers = usePreferences((state) => state.layers);
  const palette = usePalette();
  if (!result?.legs.length) return null;
  return (
    <ul className="legend" aria-label="Legend">
      {legendEntries(result, layers, palette).map(({ label, swatch }) => (
        <li key={label}>
          <ShapesSvg shapes={swatch} {...SWATCH} />
          {label}
        </li>
      ))}
    </ul>
  );
}
