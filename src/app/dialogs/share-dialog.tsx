import { Check, Copy } from 'lucide-react';
import { useEffect, useState } from 'react';
import { LONG_LINK, toShareHash } from '../keeping/share-link.ts';
import { routeOf } from '../solving/route-of.ts';
import { useBackdrop } from '../state/backdrop-store.ts';
import { closeDialog } from '../state/panel-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';

const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);

/** Whether it worked: a page may be denied the clipboard. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export function ShareDialog() {
  const [link, setLink] = useState('');
  const [isCopied, setIsCopied] = useState<boolean>();
  const hasBackdrop = useBackdrop(({ picture, tiles }) => Boolean(picture ?? tiles));
  useEffect(() => {
    void toShareHash(currentScene(), routeOf(currentScene())).then(async (hash) => {
      const { href } = new URL(hash, location.href);
      setLink(href);
      setIsCopied(await copy(href));
    });
  }, []);
  return (
    <Dialog
      title="Share this scene"
      description="The link holds the whole scene as it is now. Nothing is uploaded."
      onClose={closeDialog}
    >
      <div className="dialog-row">
        <span className="field">
          <input
            type="text"
            aria-label="Link"
            readOnly
            value={link}
            onFocus={({ target }) => target.select()}
          />
        </span>
        <Button
          label="Copy link"
          icon={isCopied ? Check : Copy}
          showsLabel
          className="primary"
          onClick={() => copy(link).then(setIsCopied)}
        />
      </div>
      <p role="status">
        {isCopied && 'Copied to the clipboard.'}
        {isCopied === false && 'Select the link and copy it: this browser keeps the clipboard to itself.'}
      </p>
      {hasBackdrop && (
        <p className="muted">
          The backdrop is not in the link: a picture stays in this browser, and map tiles are off until
          whoever opens it turns them on.
        </p>
      )}
      {isLocal && (
        <p className="muted">
          This address is your own computer’s, so the link opens for those who run Wedgeway too.
        </p>
      )}
      {link.length > LONG_LINK && (
        <p className="muted">
          At {link.length.toLocaleString('en')} characters, some programs will cut it short. A file from
          Export is safer.
        </p>
      )}
    </Dialog>
  );
}
