import { Button } from '../../ui/button.tsx';
import { closeFileDialog } from './file-dialog.tsx';

interface Props {
  /** Of the button that opens the file as a new scene. */
  label: string;
  canAdd: boolean;
  disabled: boolean;
  onChoose: (wish: 'add' | 'open') => void;
}

export function OpenButtons({ label, canAdd, disabled, onChoose }: Props) {
  return (
    <div className="dialog-buttons">
      <Button label="Cancel" className="outlined" onClick={closeFileDialog} />
      {canAdd && (
        <Button
          label="Add to this scene"
          className="outlined"
          disabled={disabled}
          onClick={() => onChoose('add')}
        />
      )}
      <Button
        label={label}
        className="primary"
        autoFocus
        disabled={disabled}
        onClick={() => onChoose('open')}
      />
    </div>
  );
}
