import { create } from 'zustand';
import { newId } from '../../keeping/saved-scenes.ts';
import { type Backdrop, type Frame, type Picture, useBackdrop } from '../../state/backdrop-store.ts';
import { showMessage } from '../../state/message-store.ts';
import { decode } from './decode.ts';
import type { Decoded, DecodedMap } from './decode-jobs.ts';
import type { Painted } from './paint-picture.ts';
import { readImage } from './stored-images.ts';

const FIRST_OPACITY = 0.7;
/** Another tab saves a picture's note at once, and its image a moment later. */
const [MOST_READS, READ_AGAIN_MS] = [6, 400];

/** By id. They outlast storage that is full, and a removal that is undone. */
export const imagesOfVisit = new Map<string, Blob>();

/** The bitmaps of one picture, the latest. It has none until they are decoded, or if its image is lost. */
export const useBitmaps = create<{ id?: string; levels?: ImageBitmap[] }>(() => ({}));

export function newPicture(name: string, decoded: Decoded | DecodedMap, frame: Frame): Picture {
  const { image, width, height, levels } = decoded;
  const id = newId();
  imagesOfVisit.set(id, image);
  useBitmaps.setState({ id, levels });
  const ofMap = 'map' in decoded ? { isMap: true, freePart: decoded.freePart } : { isMap: false };
  return { id, name, width, height, frame, ...ofMap, opacity: FIRST_OPACITY };
}

/** The open scene's picture, if it is ready to be painted. */
export function paintedPicture(): Painted | undefined {
  const [{ picture }, { id, levels }] = [useBackdrop.getState(), useBitmaps.getState()];
  return picture?.id === id && picture && levels ? { ...picture, levels } : undefined;
}

async function readOnceWritten(id: string): Promise<Blob | undefined> {
  for (let tries = 1; tries < MOST_READS; tries++) {
    const image = await readImage(id);
    if (image) return image;
    await new Promise((resolve) => setTimeout(resolve, READ_AGAIN_MS));
  }
  return readImage(id);
}

async function loadBitmaps({ id, name }: Picture): Promise<void> {
  const isWanted = (): boolean => useBitmaps.getState().id === id;
  useBitmaps.setState({ id, levels: undefined });
  try {
    const image = imagesOfVisit.get(id) ?? (await readOnceWritten(id));
    if (!image) throw new Error('Not stored');
    imagesOfVisit.set(id, image);
    const { levels } = await decode(image);
    if (isWanted()) useBitmaps.setState({ levels });
  } catch {
    const text = `The picture “${name}” could not be had from the browser’s storage. The scene is whole; open the picture again to see it.`;
    if (isWanted()) showMessage({ topic: 'picture', tone: 'warning', text });
  }
}

function follow({ picture }: Backdrop): void {
  if (!picture) useBitmaps.setState({}, true);
  else if (picture.id !== useBitmaps.getState().id) void loadBitmaps(picture);
}

follow(useBackdrop.getState());
useBackdrop.subscribe(follow);
