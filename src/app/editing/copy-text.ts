import { showMessage } from '../state/message-store.ts';

/** Returns whether it worked, and says so. The command, unlike `navigator.clipboard`, also works over plain HTTP. */
export function copyText(text: string, confirmation?: string): boolean {
  const put = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('copy', put, { capture: true });
  const isCopied = document.execCommand('copy');
  removeEventListener('copy', put, { capture: true });
  if (!isCopied) showMessage({ topic: 'clipboard', tone: 'warning', text: 'The browser refused to copy.' });
  else if (confirmation) showMessage({ topic: 'clipboard', tone: 'info', text: confirmation });
  return isCopied;
}
