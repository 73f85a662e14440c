import { messageOf } from '../../../common/message-of.ts';
import type { InputFile } from '../../../formats/common/input-file.ts';
import { decodeMap, decodePicture } from './decode-jobs.ts';

// A worker's script: it decodes one picture or one map.

export type Job = Blob | { yaml: InputFile; image: InputFile };

addEventListener('message', async ({ data: job }: MessageEvent<Job>) => {
  try {
    const decoded = await (job instanceof Blob ? decodePicture(job) : decodeMap(job));
    postMessage({ decoded }, { transfer: decoded.levels });
  } catch (error) {
    postMessage({ failure: messageOf(error) });
  }
});
