import { Button } from '../../ui/button.tsx';
import { closeFileDialog } from './file-dialog.tsx';

interface Props {
  /** Of the button that opens the file as a new scene. */
  label: string;
  canAdd: boolean;
  /** Adding is what the user most likely wants, so that button leads. */
  prefersAdd?: boolean;
  disabled: boolean;
  onChoose: (wish: 'add' | 'open') => void;
}

export function OpenButtons({ label, canAdd, prefersAdd = false, disabled, onChoose }: Props) {
  return (
    <div className="dialog-buttons">
      <Button label="Cancel" className="outlined" onClick={closeFileDialog} />
      {canAdd && (
        <Button
          label="Add to this scene"
          className={prefersAdd ? 'primary' : 'outlined'}
          autoFocus={prefersAdd}
          disabled={disabled}
          onClick={() => onChoose('add')}
        />
      )}
      <Button
        label={label}
        className={prefersAdd ? 'outlined' : 'primary'}
        autoFocus={!prefersAdd}
        disabled={disabled}
        onClick={() => onChoose('open')}
      />
    </div>
  );
}
