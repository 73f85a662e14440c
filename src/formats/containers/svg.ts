import { InputError } from '../../scene/input-error.ts';
import { parseJson } from '../../scene/json.ts';
import { visitXml } from './xml.ts';

/** The scene that `toSvg` keeps in its picture. */
export function readEmbeddedScene(svg: string): unknown {
  let json: string | undefined;
  visitXml(svg, ({ name, attributes, text }) => {
    if (name === 'metadata' && attributes.id === 'wedgeway-scene') json ??= text;
  });
  if (!json) throw new InputError('This SVG holds no scene. Only one that Wedgeway exported can be opened.');
  try {
    return parseJson(json);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`The scene inside the SVG is damaged. ${error.message}`)
      : error;
  }
}
