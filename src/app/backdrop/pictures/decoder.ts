import { messageOf } from '../../../common/message-of.ts';
import { type DecodedMap, decodeMap, decodePicture, type MapJob } from './decode-jobs.ts';

// A worker's script: it decodes one picture or one map.

export type Job = Blob | MapJob;

addEventListener('message', async ({ data: job }: MessageEvent<Job>) => {
  try {
    const decoded = await (job instanceof Blob ? decodePicture(job) : decodeMap(job));
    const cells = 'map' in decoded ? [(decoded as DecodedMap).map.picture.cells.buffer] : [];
    postMessage({ decoded }, { transfer: [...decoded.levels, ...cells] });
  } catch (error) {
    postMessage({ failure: messageOf(error) });
  }
});
