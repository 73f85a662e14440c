import { FileUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import { toWorld } from '../../drawing/view.ts';
import { PASTE_REQUEST, pasteAt } from '../state/file-input.ts';
import { useMouse } from '../state/pointer-store.ts';
import { currentView } from '../state/view-store.ts';
import { openClipboard, openFiles, openText } from './open-file.ts';
import './drop-and-paste.css';

const holdsFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

function onPaste(event: ClipboardEvent): void {
  const { clipboardData, target } = event;
  const within = (selector: string): boolean =>
    target instanceof Element && target.closest(selector) !== null;
  if (!clipboardData || event.defaultPrevented || within('[role=dialog]')) return;
  const text = clipboardData.getData('text/plain');
  // A field keeps what is pasted into it, unless that is rows, which it could not hold.
  if (within('input[type=text], textarea') && !text.trim().includes('\n')) return;
  // A spreadsheet copies a picture of the cells along with their text.
  const isFile = clipboardData.files.length > 0 && !(text && clipboardData.files[0].type === 'image/png');
  const { pixel } = useMouse.getState();
  pasteAt(pixel ? toWorld(currentView(), pixel) : undefined);
  if (isFile) void openFiles([...clipboardData.files]);
  else if (text.trim()) void openText(text);
  event.preventDefault();
}

/** The whole window takes a dropped file, and pasted text. */
export function DropAndPaste() {
  // Each element that a drag crosses has its own enter and leave.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      act?: (event: DragEvent) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!holdsFiles(event)) return;
          // Or the browser would leave the page to show the file.
          event.preventDefault();
          act?.(event);
        },
        listening,
      );
    onFiles('dragenter', () => setDepth((count) => count + 1));
    onFiles('dragover');
    onFiles('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    onFiles('drop', ({ dataTransfer }) => {
      setDepth(0);
      if (dataTransfer?.files.length) void openFiles([...dataTransfer.files]);
    });
    addEventListener('paste', onPaste, listening);
    addEventListener(PASTE_REQUEST, openClipboard, listening);
    return () => listening.abort();
  }, []);
  return (
    depth > 0 && (
      <div className="drop-target">
        <FileUp size={32} aria-hidden />
        <strong>Drop to open</strong>
        <span className="muted">
          A scene, waypoints, a mission, a robot’s map with its image, or a picture
        </span>
      </div>
    )
  );
}
