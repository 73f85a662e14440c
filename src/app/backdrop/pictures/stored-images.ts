import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';

let database: UseStore | undefined;
const images = (): UseStore => (database ??= createStore('wedgeway', 'pictures'));

// All of these reject where storage is blocked.

export const readImage = async (id: string): Promise<Blob | undefined> => get(id, images());

/** Write the note that names it first, or another tab may clear it away. */
export const writeImage = async (id: string, image: Blob): Promise<void> => set(id, image, images());

export const imageIds = async (): Promise<string[]> => keys(images());

export const removeImages = async (ids: string[]): Promise<void> => delMany(ids, images());
