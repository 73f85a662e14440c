import { Check, Copy } from 'lucide-react';
import { useState } from 'react';
import { GOAL_TOLERANCE } from '../../../formats/nav2/controller.ts';
import { SEND_PARTS } from '../../../formats/nav2/send-parts.ts';
import { copyText } from '../../editing/copy-text.ts';
import { Button } from '../../ui/button.tsx';
import { NumberField } from '../../ui/field.tsx';
import { Labelled } from '../parts/labelled.tsx';

interface Props {
  value: number | undefined;
  onCommit: (goalTolerance: number) => void;
}

export function GoalToleranceField({ value = GOAL_TOLERANCE.stock, onCommit }: Props) {
  const rule = { min: GOAL_TOLERANCE.least, max: GOAL_TOLERANCE.most, unit: 'm' };
  return (
    <Labelled label="Goal tolerance" hint="as in Nav2, in m">
      {(id) => <NumberField id={id} value={value} rule={rule} onCommit={onCommit} />}
    </Labelled>
  );
}

export function ScriptOffer() {
  const [isCopied, setIsCopied] = useState(false);
  return (
    <div className="export-caution export-script">
      <p>
        The script send_parts.py sends the parts. Such routes have been driven in simulation, but never on a
        real vehicle.
      </p>
      <Button
        label={isCopied ? 'Copied' : 'Copy the script'}
        icon={isCopied ? Check : Copy}
        showsLabel
        className="small outlined"
        onClick={() => setIsCopied(copyText(SEND_PARTS))}
      />
    </div>
  );
}
