import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { idsLike, listRecords, recordText } from './saved-scenes.ts';
import { fromShareHash, toShareHash } from './share-link.ts';

// The fixtures are what each version wrote. They never change: users still hold such links and records.
const fixture = (name: string): string =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const SCENE = JSON.parse(fixture('scene.json'));
const SCENE_V2 = JSON.parse(fixture('scene-v2.json'));
const SCENE_V3 = JSON.parse(fixture('scene-v3.json'));

describe('a share link', () => {
  const link = fixture('share-link-v1.txt');
  const linkTo = (text: string): string => `#scene=1.${deflateSync(text).toString('base64url')}`;

  test('of version 1 opens whole, also with the end of a sentence stuck to it', async () => {
    expect(await fromShareHash(link)).toEqual(SCENE);
    expect(await fromShareHash(`${link}).`)).toEqual(SCENE);
  });

  test('of version 2 opens whole, and is what a scene with a vehicle or zones gets', async () => {
    expect(await fromShareHash(fixture('share-link-v2.txt'))).toEqual(SCENE_V2);
    expect(await toShareHash(SCENE_V2)).toMatch(/^#scene=2\./);
  });

  test('of version 3 opens whole, and is what a scene with a body or a mission gets', async () => {
    expect(await fromShareHash(fixture('share-link-v3.txt'))).toEqual(SCENE_V3);
    expect(await toShareHash(SCENE_V3)).toMatch(/^#scene=3\./);
  });

  test('survives a round trip, with nothing that an address would escape', async () => {
    const hash = await toShareHash(SCENE);
    expect(hash).toMatch(/^#scene=1\.[\w-]+$/);
    expect(await fromShareHash(hash)).toEqual(SCENE);
  });

  test('that is cut off says so, wherever the cut is', async () => {
    for (let length = '#scene='.length; length < link.length; length++) {
      await expect(fromShareHash(link.slice(0, length)), `${length} letters`).rejects.toThrow('cut off');
    }
  });

  test('that is newer, wrong inside, or unpacks past the limit is refused with the cause', async () => {
    await expect(fromShareHash(link.replace('=1.', '=4.'))).rejects.toThrow('newer Wedgeway');
    await expect(fromShareHash(linkTo('{"turningRadius":0,"waypoints":[]}'))).rejects.toThrow(
      'turningRadius',
    );
    await expect(fromShareHash(linkTo(' '.repeat(30e6)))).rejects.toThrow('20 MB');
  });
});

describe('an autosave', () => {
  const stored: Record<string, string> = JSON.parse(fixture('autosave-v1.json'));
  const [text] = Object.values(stored);
  const store = (items: Record<string, string>) =>
    vi.stubGlobal(
      'localStorage',
      Object.assign(Object.create({ getItem: (key: string) => items[key] }), items),
    );
  afterEach(() => void vi.unstubAllGlobals());

  test('is read for an opening only if it could be the same scene', () => {
    store({ ...stored, 'wedgeway:scene:damaged': '{' });
    expect(listRecords(idsLike(SCENE))).toMatchObject({ saved: [{ scene: SCENE }], unreadable: [] });
    expect(idsLike({ ...SCENE, waypoints: [] })).toEqual([]);
    expect(idsLike({ ...SCENE, obstacles: SCENE_V2.obstacles })).toEqual([]);
  });

  test('of version 1 opens whole, and is what the app still writes', () => {
    store({ ...stored, 'another-app': 'x' });
    const { saved, unreadable } = listRecords();
    expect(saved.map(({ scene }) => scene)).toEqual([SCENE]);
    expect(unreadable).toEqual([]);
    expect(JSON.parse(recordText(saved[0], saved[0].savedAt))).toEqual(JSON.parse(text));
  });

  test.each([
    [2, SCENE_V2],
    [3, SCENE_V3],
  ])('of version %i does too', (version, expected) => {
    const items: Record<string, string> = JSON.parse(fixture(`autosave-v${version}.json`));
    store(items);
    const [{ scene, marks, savedAt }] = listRecords().saved;
    expect(scene).toEqual(expected);
    expect([recordText({ scene, marks }, savedAt)]).toEqual(Object.values(items));
  });

  test.each([
    ['cut off', text.slice(0, -9)],
    ['newer', text.replace('"version":1', '"version":4')],
    ['no valid scene', text.replace('4.5', '-4.5')],
  ])('that is %s is set aside as it is, beside the good ones', (_, damaged) => {
    store({ ...stored, 'wedgeway:scene:bad': damaged });
    expect(listRecords()).toMatchObject({
      saved: [{ scene: SCENE }],
      unreadable: [{ id: 'bad', text: damaged }],
    });
  });
});
