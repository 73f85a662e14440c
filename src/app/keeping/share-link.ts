import { InputError } from '../../scene/input-error.ts';
import { SCENE_VERSION, type ValidScene } from '../../scene/scene.ts';
import { refuseLargeFile } from '../../scene/scene-text.ts';
import type { KeptRoute } from '../../solver/kept/kept.ts';
import { hasZones } from '../../zones/zone.ts';
import { attachRoute } from '../solving/route-of.ts';
import { routeToStore, storedRoute } from './stored-routes.ts';

// A link ends in `#scene=1.<data>`: the scene's version, and its JSON, zlib-compressed, in base64url.
// zlib ends in a checksum, so a link that is cut off or changed never opens as a different scene.

const PREFIX = '#scene=';
/** The first version whose links may hold a route, under the key `route`. */
const ROUTE_VERSION = 3;
/** In characters. Beyond this, some mail and chat programs cut a link short. So many are left for the address. */
export const LONG_LINK = 8000;
const ADDRESS_LENGTH = 100;
const DAMAGED = 'It is cut off or damaged. Ask for the whole link, or for the scene as a file.';

export const isShareHash = (hash: string): boolean => hash.startsWith(PREFIX);

/** A route goes along unless it turns a short link into a long one, or adds as much again to that. */
export async function toShareHash(scene: ValidScene, route?: KeptRoute): Promise<string> {
  const plain = await pack(scene.version, scene);
  if (!route?.legs.length || !hasZones(scene)) return plain;
  const routed = await pack(ROUTE_VERSION, { ...scene, route: routeToStore(route) });
  const room = LONG_LINK - ADDRESS_LENGTH;
  return routed.length <= (plain.length <= room ? room : plain.length + LONG_LINK) ? routed : plain;
}

async function pack(version: number, content: object): Promise<string> {
  const packed = new Blob([JSON.stringify(content)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${PREFIX}${version}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function fromShareHash(hash: string): Promise<ValidScene> {
  // Chat and mail programs often take a sentence's last mark into the link.
  const [, version, data] = hash.slice(PREFIX.length).match(/^(\d+)\.(.*?)[.,;:!?)]*$/) ?? [];
  if (Number(version) > SCENE_VERSION)
    throw new InputError('It was made by a newer Wedgeway. Update Wedgeway to open it.');
  if (!(Number(version) >= 1)) throw new InputError(DAMAGED);
  const text = await unpack(data).catch((error) => {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  });
  if (!text.endsWith('}')) throw new InputError(DAMAGED);
  // The reader of JSON stays out of the first load.
  const { parseScene } = await import('../../scene/parse-scene.ts');
  const { route, rest } = Number(version) >= ROUTE_VERSION ? withoutRoute(text) : { rest: text };
  const scene = parseScene(rest);
  attachRoute(scene, storedRoute(route, scene));
  return scene;
}

/** What is no JSON is left for the scene's reader to explain. */
function withoutRoute(text: string): { route?: unknown; rest: string } {
  try {
    const { route, ...scene } = JSON.parse(text);
    return { route, rest: route === undefined ? text : JSON.stringify(scene) };
  } catch {
    return { rest: text };
  }
}

async function unpack(data: string): Promise<string> {
  const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
    letter.charCodeAt(0),
  );
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    text += decoder.decode(read.value, { stream: true });
    refuseLargeFile(text.length);
  }
  return text;
}
