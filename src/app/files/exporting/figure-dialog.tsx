import { ClipboardCopy, Check as Tick } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { copyText } from '../../editing/copy-text.ts';
import { type Answer, settledAnswer } from '../../solving/answer-store.ts';
import { useBackdrop } from '../../state/backdrop-store.ts';
import { usePreferences } from '../../state/preferences-store.ts';
import { currentScene } from '../../state/scene-store.ts';
import { Button } from '../../ui/button.tsx';
import { Check, Segmented } from '../../ui/choice.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { NumberField } from '../../ui/field.tsx';
import { describeFailure } from '../parts/describe-failure.ts';
import { closeFileDialog, showFileDialog } from '../parts/file-dialog.tsx';
import { focusInvalidField, Labelled } from '../parts/labelled.tsx';
import { drawFigure, exportFigure, FIGURE_WIDTHS, useFigureOptions } from './export-figure.ts';
import '../parts/files.css';

const THEMES = [
  { value: 'light' as const, label: 'Light' },
  { value: 'dark' as const, label: 'Dark' },
];

export async function showFigureDialog(): Promise<void> {
  showFileDialog(<FigureDialog answer={await settledAnswer()} />);
}

/** Shows the very file that will be saved. */
function FigureDialog({ answer }: { answer: Answer }) {
  const options = useFigureOptions();
  const layers = usePreferences((state) => state.layers);
  const { picture, tiles } = useBackdrop();
  const text = useMemo(() => drawFigure(currentScene(), answer, options, layers), [answer, options, layers]);
  const [copied, setCopied] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const [, width, height] = text.match(/width="(\d+)" height="(\d+)"/) ?? [];
  const choose = useFigureOptions.setState;

  function save(kind: 'svg' | 'png'): void {
    if (focusInvalidField(document.querySelector('.figure-export'))) return;
    exportFigure(kind, answer).then(closeFileDialog, (error) => setProblem(describeFailure(error)));
  }

  return (
    <Dialog
      title="Export a figure"
      description="It has the layers that are on screen. The SVG button keeps these choices."
      isWide
      onClose={closeFileDialog}
    >
      <div className="figure-export">
        <div className="figure-preview" data-theme={options.theme}>
          <img src={useObjectUrl(text)} alt="The figure as it will be saved" />
        </div>
        <div className="figure-options">
          <Labelled label="Width" hint={`now ${width} × ${height} px`}>
            {(id) => (
              <NumberField
                id={id}
                value={options.width}
                rule={{ ...FIGURE_WIDTHS, unit: 'px' }}
                onCommit={(width) => choose({ width: Math.round(width) })}
              />
            )}
          </Labelled>
          <Segmented
            label="Figure theme"
            options={THEMES}
            value={options.theme}
            onChange={(theme) => choose({ theme })}
          />
          <Check checked={options.hasBackground} onChange={(hasBackground) => choose({ hasBackground })}>
            Background
          </Check>
          <Check checked={options.hasCaption} onChange={(hasCaption) => choose({ hasCaption })}>
            Caption
          </Check>
          {picture && (
            <Check checked={options.hasPicture} onChange={(hasPicture) => choose({ hasPicture })}>
              Embed the picture
            </Check>
          )}
          {tiles && (
            <small className="muted">Map tiles are their provider’s, and stay out of the figure.</small>
          )}
        </div>
      </div>
      {problem && (
        <p className="export-problem" role="alert">
          {problem}
        </p>
      )}
      <div className="dialog-buttons">
        <Button
          label={copied === text ? 'Copied' : 'Copy'}
          title="Copy as SVG"
          icon={copied === text ? Tick : ClipboardCopy}
          showsLabel
          className="outlined"
          onClick={() => copyText(text) && setCopied(text)}
        />
        <Button label="Download PNG" className="outlined" onClick={() => save('png')} />
        <Button label="Download SVG" className="primary" autoFocus onClick={() => save('svg')} />
      </div>
    </Dialog>
  );
}

function useObjectUrl(svg: string): string | undefined {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const created = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    setUrl(created);
    return () => URL.revokeObjectURL(created);
  }, [svg]);
  return url;
}
