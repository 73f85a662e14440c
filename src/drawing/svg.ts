import type { Result, WaypointSectors } from '../result/result.ts';
import { InputError } from '../scene/input-error.ts';
import type { Scene, ValidScene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { hasZones } from '../zones/zone.ts';
import { blockedHeadingsIn } from './blocked-headings.ts';
import { scaleToFit, subjectBounds } from './bounds.ts';
import { markSizes } from './crowding.ts';
import { evenSectors } from './even-sectors.ts';
import { gridShapes, northArrowShapes, scaleBarShapes } from './grid-shapes.ts';
import { verdictOf } from './headline.ts';
import { legendEntries } from './legend.ts';
import { ALL_LAYERS, type Layers, type Look } from './look.ts';
import { LIGHT, type Palette } from './palette.ts';
import { picture } from './picture.ts';
import { FONT_FAMILY, type Group } from './shapes.ts';
import { CAPTION_MARGIN, figuresBlock, legendBlock } from './svg-caption.ts';
import { escapeXml, hatchingElement, NOT_XML, svgElement } from './svg-elements.ts';
import type { View } from './view.ts';
import { isDetailed, siteGroups } from './zone-shapes.ts';

/** The most that a figure is wide, in pixels, unless it is asked to be otherwise. */
export const USUAL_WIDTH = 888;
export const LEAST_WIDTH = 480;
/** The plot's height is at most this share of its greatest width. */
const TALLEST = 16 / 19;
/** Room for a wedge and a name beyond the outermost waypoint. */
const PLOT_MARGIN = 64;

/** What the app knows beyond a scene and its result, and what its user chose. */
export interface SvgOptions {
  sectors?: readonly WaypointSectors[];
  layers?: Layers;
  palette?: Palette;
  /** The most that it is wide. Marks keep their size, so a wider figure shows more of them. */
  width?: number;
  hasBackground?: boolean;
  hasCaption?: boolean;
  /** Markup for a picture that lies under everything else. The grid then gives way to a casing. */
  backdrop?: (view: View) => string;
}

/** A standalone figure of a scene and its route. It embeds the scene, so it can be opened again. */
export function toSvg(scene: Scene, result: Result): string {
  return drawSvg(scene, result, {});
}

export function drawSvg(input: Scene, result: Result, options: SvgOptions): string {
  const scene = validateScene(input);
  refuseForeignResult(scene, result);
  const { layers = ALL_LAYERS, palette = LIGHT, hasBackground = true, hasCaption = true } = options;
  const view = croppedView(scene, result, options.width ?? USUAL_WIDTH);
  const { width } = view;
  const figures = figuresBlock(scene, result, width, palette);
  const legend = legendBlock(legendEntries(scene, result, layers, palette), width, palette);
  const figuresTop = view.height + 14;
  const legendTop = figuresTop + figures.height;
  const height = hasCaption ? legendTop + legend.height + 6 : view.height;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT_FAMILY}" fill="none" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escapeXml(scene.name || 'Route')}</title>`,
    `<desc>${verdictOf(result)}</desc>`,
    `<metadata id="wedgeway-scene">${embeddedScene(scene)}</metadata>`,
    ...(hasBackground
      ? [`<rect id="background" width="${width}" height="${height}" fill="${palette.paper}"/>`]
      : []),
    ...plot(scene, result, { view, palette, sizes: markSizes(scene.waypoints, view) }, options),
    ...(hasCaption
      ? [
          group('figures', figures.elements, ` transform="translate(0 ${figuresTop})"`),
          group('legend', legend.elements, ` transform="translate(0 ${legendTop})"`),
        ]
      : []),
    '</svg>\n',
  ].join('\n');
}

function plot(scene: ValidScene, result: Result, look: Look, options: SvgOptions): string[] {
  const { layers = ALL_LAYERS, sectors = evenSectors(scene, result), backdrop } = options;
  const { view, palette } = look;
  const frame = `<rect width="${view.width}" height="${view.height}" fill="#fff"/>`;
  // Zones and pictures reach beyond the plot, and must stay out of the caption.
  const clipped = ' clip-path="url(#plot)"';
  const drawn = ({ id, shapes }: Group): string => group(id, shapes.map(svgElement));
  const ground = ({ id, shapes, cutOut }: Group): string =>
    cutOut
      ? `<mask id="${id}-mask" maskUnits="userSpaceOnUse" x="0" y="0" width="${view.width}" height="${view.height}">${frame}${cutOut.map(svgElement).join('')}</mask>\n${group(id, shapes.map(svgElement), ` mask="url(#${id}-mask)"`)}`
      : group(id, shapes.map(svgElement), clipped);
  const scaleBar = scaleBarShapes({ x: CAPTION_MARGIN, y: view.height - 12 }, scene.unit, look);
  return [
    ...(hasZones(scene) || backdrop
      ? [`<defs><clipPath id="plot">${frame}</clipPath>${hatchingElement(palette.zone)}</defs>`]
      : []),
    ...(backdrop ? [group('backdrop', [backdrop(view)], clipped)] : []),
    ...(layers.grid && !backdrop ? [drawn({ id: 'grid', shapes: gridShapes(look) })] : []),
    ...siteGroups(scene, { view, palette, showsNames: layers.labels, isMap: isDetailed(scene) }).map(ground),
    ...picture(
      {
        waypoints: scene.waypoints,
        result,
        sectors,
        body: scene.body,
        blockedAt: blockedHeadingsIn(scene),
        isCased: backdrop !== undefined,
        isAmongZones: hasZones(scene),
      },
      layers,
      look,
    ).map(drawn),
    drawn({ id: 'scale-bar', shapes: scaleBar }),
    ...(scene.origin
      ? [drawn({ id: 'north', shapes: northArrowShapes({ x: view.width - 22, y: 30 }, palette) })]
      : []),
  ];
}

function group(id: string, elements: string[], attributes = ''): string {
  return `<g id="${id}"${attributes}>\n${elements.map((element) => `  ${element}\n`).join('')}</g>`;
}

function croppedView(scene: ValidScene, result: Result, mostWidth: number): View {
  const bounds = subjectBounds(scene, result);
  const room = mostWidth - 2 * PLOT_MARGIN;
  const scale = scaleToFit(bounds, room, room * TALLEST, scene.turningRadius);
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
