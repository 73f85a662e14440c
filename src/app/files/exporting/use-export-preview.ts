import { useEffect, useState } from 'react';
import type { WriteOptions } from '../../../formats/common/options.ts';
import type { ExportFormat } from '../../../formats/export.ts';
import { type ExportPreview, previewExport } from '../../../formats/export-preview.ts';
import { InputError } from '../../../scene/input-error.ts';
import { currentResult } from '../../solving/answer-store.ts';
import { useCalmAnswer } from '../../solving/calm-stores.ts';
import { useScene } from '../../state/scene-store.ts';
import { fenceLeftOutOfOpenScene } from '../parts/beside-record.ts';

interface Previewing {
  /** For earlier options or an earlier route, until `isCurrent`. */
  preview?: ExportPreview;
  error?: unknown;
  isCurrent: boolean;
}

/** What the file would hold, kept in step with the options and with a search that goes on. */
export function useExportPreview(format: ExportFormat, options: WriteOptions): Previewing {
  const { step, goalTolerance, origin, crs } = options;
  const scene = useScene((scene) => scene);
  const result = useCalmAnswer(currentResult);
  const noRoute = useCalmAnswer(({ noRoute, isWorking }) => (isWorking ? null : noRoute));
  const [latest, setLatest] = useState<Previewing>({ isCurrent: false });
  useEffect(() => {
    setLatest(({ preview }) => ({ preview, isCurrent: false }));
    if (!result) return;
    let isWanted = true;
    const hadGeofence = fenceLeftOutOfOpenScene.get();
    previewExport(format, scene, result, { step, goalTolerance, origin, crs, hadGeofence }).then(
      (preview) => isWanted && setLatest({ preview, isCurrent: true }),
      (error) => isWanted && setLatest(({ preview }) => ({ preview, error, isCurrent: true })),
    );
    return () => {
      isWanted = false;
    };
  }, [format, scene, result, step, goalTolerance, origin, crs]);
  return noRoute ? { error: new InputError(noRoute.message), isCurrent: true } : latest;
}
