import { showMessage } from '../state/message-store.ts';

/** Returns whether it worked, and says so. The command, unlike `navigator.clipboard`, also works over plain HTTP. */
export function copyText(text: string, confirmation?: string): boolean {
  let isCopied = false;
  const put = (event: ClipboardEvent): void => {
    isCopied = true;
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('copy', put, { capture: true });
  document.execCommand('copy');
  if (!isCopied) copyWithSelection();
  removeEventListener('copy', put, { capture: true });
  if (!isCopied) showMessage({ topic: 'clipboard', tone: 'warning', text: 'The browser refused to copy.' });
  else if (confirmation) showMessage({ topic: 'clipboard', tone: 'info', text: confirmation });
  return isCopied;
}

/** Older WebKit fires no copy event unless something is selected. */
function copyWithSelection(): void {
  const bait = Object.assign(document.createElement('span'), { textContent: '.' });
  bait.style.cssText = 'position:fixed;opacity:0;-webkit-user-select:text';
  document.body.append(bait);
  getSelection()?.selectAllChildren(bait);
  document.execCommand('copy');
  getSelection()?.removeAllRanges();
  bait.remove();
}
