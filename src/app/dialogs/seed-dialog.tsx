import { Dices } from 'lucide-react';
import { type SubmitEvent, useId, useState } from 'react';
import { WorkerClient } from '../../worker/client.ts';
import { openScene } from '../keeping/open-scene.ts';
import { showMessage } from '../state/message-store.ts';
import { closeDialog } from '../state/panel-store.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';

function openPaperScene(seed: number): void {
  const client = new WorkerClient();
  client.run({
    name: 'paperScene',
    input: seed,
    onOutput(scene) {
      client.terminate();
      openScene(scene);
    },
    onFailure: (cause) =>
      showMessage({ tone: 'error', text: `The example could not be made (${cause}). Try again.` }),
  });
}

export function SeedDialog() {
  const id = useId();
  const [seed, setSeed] = useState('1');
  const isValid = /^\s*\d{1,9}\s*$/.test(seed);

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (!isValid) return;
    openPaperScene(Number(seed));
    closeDialog();
  }

  return (
    <Dialog
      title="The paper’s recipe"
      description="Twenty random waypoints in a square of 1,000 by 1,000, with 90° wedges and a turning radius of 100. The same seed always gives the same scene."
      onClose={closeDialog}
    >
      <form className="dialog-row" onSubmit={onSubmit}>
        <label htmlFor={id}>Seed</label>
        <span className="field">
          <input
            id={id}
            type="text"
            inputMode="numeric"
            value={seed}
            aria-invalid={!isValid}
            onChange={({ target }) => setSeed(target.value)}
          />
        </span>
        <Button
          label="Random seed"
          icon={Dices}
          onClick={() => setSeed(String(Math.ceil(Math.random() * 9999)))}
        />
        <Button label="Make the scene" type="submit" className="primary" disabled={!isValid} />
      </form>
      {!isValid && <p role="alert">A seed is a whole number from 0 to 999999999.</p>}
    </Dialog>
  );
}
