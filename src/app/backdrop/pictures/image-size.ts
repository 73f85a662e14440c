import { InputError } from '../../../scene/input-error.ts';

const PNG = 0x89504e47;
const PNG_END = 0x49454e44;
const PNG_EXIF = 0x65584966;
const APP1 = 0xffe1;
const JPEG_EXIF = 0x45786966;
const JPEG = 0xffd8;
const START_OF_SCAN = 0xffda;
const JPEG_END = 0xffd9;
/** The markers among these that begin no frame. */
const NOT_FRAMES = [0xffc4, 0xffc8, 0xffcc];

interface Size {
  width: number;
  height: number;
}

interface Structure {
  size: Size;
  /** The bytes that hold the EXIF data. */
  exif?: [start: number, end: number];
}

const cutOff = (): InputError => new InputError('The picture is cut off. Copy or export it again.');

/** From the file's structure, with no decoding. A browser would show a part of a file that is cut off. */
function structureOf(bytes: Uint8Array): Structure {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length >= 4 && data.getUint32(0) === PNG) return pngStructure(data);
  if (bytes.length >= 4 && data.getUint16(0) === JPEG) return jpegStructure(data);
  throw new InputError('This is neither a PNG nor a JPEG. Save the picture as one of those.');
}

export const imageSize = (bytes: Uint8Array): Size => structureOf(bytes).size;

/** The same pixels without the EXIF data, by which a browser would turn them. It is the same blob if that has none. */
export async function withoutExif(image: Blob): Promise<Blob> {
  const bytes = new Uint8Array(await image.arrayBuffer());
  const { exif } = structureOf(bytes);
  return exif ? new Blob([bytes.subarray(0, exif[0]), bytes.subarray(exif[1])]) : image;
}

function pngStructure(data: DataView): Structure {
  let exif: Structure['exif'];
  for (let at = 8; at + 12 <= data.byteLength; at += 12 + data.getUint32(at)) {
    if (data.getUint32(at + 4) === PNG_EXIF) exif ??= [at, at + 12 + data.getUint32(at)];
    if (at >= 24 && data.getUint32(at + 4) === PNG_END)
      return { size: { width: data.getUint32(16), height: data.getUint32(20) }, exif };
  }
  throw cutOff();
}

function jpegStructure(data: DataView): Structure {
  let size: Size | undefined;
  let exif: Structure['exif'];
  let at = 2;
  while (at + 9 <= data.byteLength && data.getUint16(at) !== START_OF_SCAN) {
    const marker = data.getUint16(at);
    if (marker >> 4 === 0xffc && !NOT_FRAMES.includes(marker))
      size = { height: data.getUint16(at + 5), width: data.getUint16(at + 7) };
    const isPadding = marker === 0xffff || marker >> 8 !== 0xff;
    const end = at + (isPadding ? 1 : 2 + data.getUint16(at + 2));
    if (marker === APP1 && data.getUint32(at + 4) === JPEG_EXIF) exif ??= [at, end];
    at = end;
  }
  // Cameras put data of their own after the end, so that is looked for.
  for (; size && at + 2 <= data.byteLength; at++) if (data.getUint16(at) === JPEG_END) return { size, exif };
  throw cutOff();
}
