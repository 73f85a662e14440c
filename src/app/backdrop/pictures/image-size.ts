import { InputError } from '../../../scene/input-error.ts';

const PNG = 0x89504e47;
const PNG_END = 0x49454e44;
const JPEG = 0xffd8;
const START_OF_SCAN = 0xffda;
const JPEG_END = 0xffd9;
/** The markers among these that begin no frame. */
const NOT_FRAMES = [0xffc4, 0xffc8, 0xffcc];

interface Size {
  width: number;
  height: number;
}

const cutOff = (): InputError => new InputError('The picture is cut off. Copy or export it again.');

/** From the file's structure, with no decoding. A browser would show a part of a file that is cut off. */
export function imageSize(bytes: Uint8Array): Size {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length >= 4 && data.getUint32(0) === PNG) return pngSize(data);
  if (bytes.length >= 4 && data.getUint16(0) === JPEG) return jpegSize(data);
  throw new InputError('This is neither a PNG nor a JPEG. Save the picture as one of those.');
}

function pngSize(data: DataView): Size {
  for (let at = 8; at + 12 <= data.byteLength; at += 12 + data.getUint32(at)) {
    if (at >= 24 && data.getUint32(at + 4) === PNG_END)
      return { width: data.getUint32(16), height: data.getUint32(20) };
  }
  throw cutOff();
}

function jpegSize(data: DataView): Size {
  let size: Size | undefined;
  let at = 2;
  while (at + 9 <= data.byteLength && data.getUint16(at) !== START_OF_SCAN) {
    const marker = data.getUint16(at);
    if (marker >> 4 === 0xffc && !NOT_FRAMES.includes(marker))
      size = { height: data.getUint16(at + 5), width: data.getUint16(at + 7) };
    const isPadding = marker === 0xffff || marker >> 8 !== 0xff;
    at += isPadding ? 1 : 2 + data.getUint16(at + 2);
  }
  // Cameras put data of their own after the end, so that is looked for.
  for (; size && at + 2 <= data.byteLength; at++) if (data.getUint16(at) === JPEG_END) return size;
  throw cutOff();
}
