import { Button, type ButtonProps } from '../../ui/button.tsx';

interface Props extends ButtonProps {
  /** The endings to offer first. */
  accept?: string;
  onFiles: (files: File[]) => void;
}

/** A button that asks for files. */
export function FileButton({ accept = '', onFiles, ...button }: Props) {
  function ask(): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, accept });
    input.onchange = () => input.files?.length && onFiles([...input.files]);
    input.click();
  }
  return <Button {...button} onClick={ask} />;
}
