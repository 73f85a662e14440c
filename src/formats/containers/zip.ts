import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../scene/input-error.ts';
import { LIMITS } from '../../scene/limits.ts';
import { causeOf } from '../common/wording.ts';

/** Deflate packs about 1,000 to 1 at best, so one chunk unpacks to 4 MB at most. */
const CHUNK_BYTES = 4096;
const MAX_ENTRIES = 10_000;

/** The entries whose names match, and the names of the others. It counts the bytes as they come, since an archive can lie about its sizes. */
export function unzip(
  archive: Uint8Array,
  wanted: RegExp,
): { entries: Map<string, Uint8Array>; others: string[] } {
  const entries = new Map<string, Uint8Array>();
  const others: string[] = [];
  let unpackedBytes = 0;
  let entryCount = 0;
  const unzipper = new Unzip((entry) => {
    if (++entryCount > MAX_ENTRIES) throw new Error(`it has more than ${MAX_ENTRIES} entries`);
    if (!wanted.test(entry.name)) {
      others.push(entry.name);
      return;
    }
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      unpackedBytes += chunk.length;
      if (unpackedBytes > LIMITS.fileBytes) {
        throw new InputError(
          `The archive unpacks to more than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`,
        );
      }
      chunks.push(chunk);
      if (isLast) entries.set(entry.name, concatenate(chunks));
    };
    entry.start();
  });
  unzipper.register(UnzipInflate);
  try {
    for (let start = 0; start < archive.length; start += CHUNK_BYTES) {
      unzipper.push(archive.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= archive.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`The archive is damaged: ${causeOf(error)}.`);
  }
  return { entries, others };
}

function concatenate(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
