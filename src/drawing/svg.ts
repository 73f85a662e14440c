import type { Result, WaypointSectors } from '../result/result.ts';
import { InputError } from '../scene/input-error.ts';
import type { Scene, ValidScene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { boundsOf, routeOutline, scaleToFit } from './bounds.ts';
import { markSizes } from './crowding.ts';
import { evenSectors } from './even-sectors.ts';
import { gapSentence } from './figures.ts';
import { scaleBarShapes } from './grid-shapes.ts';
import { legendEntries } from './legend.ts';
import { ALL_LAYERS, type Layers } from './look.ts';
import { lowerBoundLabel } from './lower-bound-shapes.ts';
import { LIGHT, type Palette } from './palette.ts';
import { picture } from './picture.ts';
import { FONT_FAMILY } from './shapes.ts';
import { CAPTION_MARGIN, figuresBlock, legendBlock } from './svg-caption.ts';
import { escapeXml, NOT_XML, svgElement } from './svg-elements.ts';
import type { View } from './view.ts';

const LARGEST_PLOT = { width: 760, height: 640 };
const LEAST_WIDTH = 480;
/** Room for a wedge and a name beyond the outermost waypoint. */
const PLOT_MARGIN = 64;

/** What the app knows beyond a scene and its result. */
export interface SvgOptions {
  sectors?: readonly WaypointSectors[];
  layers?: Layers;
  palette?: Palette;
}

/** A standalone figure of a scene and its route. It embeds the scene, so it can be opened again. */
export function toSvg(scene: Scene, result: Result): string {
  return drawSvg(scene, result, {});
}

export function drawSvg(input: Scene, result: Result, options: SvgOptions): string {
  const scene = validateScene(input);
  refuseForeignResult(scene, result);
  const { waypoints } = scene;
  const { layers = ALL_LAYERS, palette = LIGHT, sectors = evenSectors(scene, result) } = options;
  const view = croppedView(scene, result);
  const look = { view, palette, sizes: markSizes(waypoints, view) };
  const plot = [
    ...picture({ waypoints, result, sectors }, layers, look),
    { id: 'scale-bar', shapes: scaleBarShapes({ x: CAPTION_MARGIN, y: view.height - 12 }, scene.unit, look) },
  ];
  const figures = figuresBlock(scene, result, view.width, palette);
  const legend = legendBlock(legendEntries(lowerBoundLabel(result), layers, palette), view.width, palette);
  const figuresTop = view.height + 14;
  const legendTop = figuresTop + figures.height;
  const size = { width: view.width, height: legendTop + legend.height + 6 };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${size.height}" viewBox="0 0 ${size.width} ${size.height}" role="img" font-family="${FONT_FAMILY}" fill="none" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escapeXml(scene.name || 'Route')}</title>`,
    `<desc>${gapSentence(result.gap)}</desc>`,
    `<metadata id="wedgeway-scene">${embeddedScene(scene)}</metadata>`,
    `<rect id="background" width="${size.width}" height="${size.height}" fill="${palette.paper}"/>`,
    ...plot.map(({ id, shapes }) => group(id, shapes.map(svgElement))),
    group('figures', figures.elements, figuresTop),
    group('legend', legend.elements, legendTop),
    '</svg>\n',
  ].join('\n');
}

function group(id: string, elements: string[], top = 0): string {
  const transform = top ? ` transform="translate(0 ${top})"` : '';
  return `<g id="${id}"${transform}>\n${elements.map((element) => `  ${element}\n`).join('')}</g>`;
}

function croppedView(scene: ValidScene, result: Result): View {
  const bounds = boundsOf([...scene.waypoints, ...routeOutline(result)]);
  const scale = scaleToFit(bounds, LARGEST_PLOT.width, LARGEST_PLOT.height, scene.turningRadius);
  return {
    ...bounds.centre,
    scale,
    width: Math.max(LEAST_WIDTH, Math.round(bounds.width * scale) + 2 * PLOT_MARGIN),
    height: Math.round(bounds.height * scale) + 2 * PLOT_MARGIN,
  };
}

/** JSON's own escapes carry what XML cannot, and the line ends that some XML parsers would rewrite. */
function embeddedScene(scene: ValidScene): string {
  const jsonEscape = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return escapeXml(
    JSON.stringify(scene)
      .replace(NOT_XML, jsonEscape)
      .replace(/[\u007F-\u009F\u2028\u2029\uFFFD]/g, jsonEscape),
  );
}

/** A figure whose route belongs to another scene would state a false bound. */
function refuseForeignResult({ waypoints, turningRadius }: ValidScene, result: Result): void {
  const belongs =
    result?.order?.length === waypoints.length &&
    result.turningRadius === turningRadius &&
    result.legs.every(({ from, start }) => {
      const { x, y } = waypoints[from];
      return Math.hypot(start.x - x, start.y - y) <= 1e-9 * (turningRadius + Math.hypot(x, y));
    });
  if (!belongs)
    throw new InputError('The result does not belong to this scene. Solve the scene, and draw that result.');
}
