import { baselineOf, type Shape } from '../../drawing/shapes.ts';
import { pathData } from '../../drawing/svg-elements.ts';

interface Props {
  shapes: readonly Shape[];
  width: number;
  height: number;
}

/** Shapes as decoration in the page, for the few that need no canvas. */
export function ShapesSvg({ shapes, width, height }: Props) {
  return (
    <svg
      width={width}
      height={height}
      fill="none"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
    >
      {shapes.map(toElement)}
    </svg>
  );
}

function toElement(shape: Shape, key: number) {
  if (shape.kind === 'text') {
    return (
      <text
        key={key}
        x={shape.at.x}
        y={baselineOf(shape)}
        fontSize={shape.size}
        fill={shape.fill}
        textAnchor={shape.anchor}
      >
        {shape.text}
      </text>
    );
  }
  const { steps, fill, stroke, width, dash, opacity } = shape;
  return (
    <path
      key={key}
      d={pathData(steps)}
      fill={fill}
      stroke={stroke}
      strokeWidth={width}
      strokeDasharray={dash?.join(' ')}
      opacity={opacity}
    />
  );
}
