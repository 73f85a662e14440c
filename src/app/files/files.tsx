import { FILE_INPUT_ID } from '../state/file-input.ts';
import { DropAndPaste } from './drop-and-paste.tsx';
import { openFiles } from './open-file.ts';
import { FileDialog } from './parts/file-dialog.tsx';
import './follow-origin.ts';

/** The parts of opening and exporting that belong to the whole page, and not to a menu. */
export function Files() {
  return (
    <>
      <input
        id={FILE_INPUT_ID}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) void openFiles([...target.files]);
          // Or choosing the same file again would be no change.
          target.value = '';
        }}
      />
      <DropAndPaste />
      <FileDialog />
    </>
  );
}
