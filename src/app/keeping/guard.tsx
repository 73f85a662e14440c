import { Component, type ReactNode } from 'react';
import { messageOf } from '../../common/message-of.ts';
import { currentScene } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { downloadScene } from './download.ts';
import { reloadKeepingScene } from './restore.ts';

interface Props {
  /** What it guards, as the subject of a sentence. */
  part: string;
  /** Where its message goes in the layout. */
  area?: 'canvas' | 'strip' | 'panel';
  /** For a part that the user can do without. */
  onClose?: () => void;
  children: ReactNode;
}

/** When a component throws, only its part of the page gives way. The scene lives outside React, and is kept. */
export class Guard extends Component<Props, { cause: string | null }> {
  override state = { cause: null };

  static getDerivedStateFromError(error: unknown) {
    return { cause: messageOf(error) };
  }

  override render() {
    const { part, area, onClose, children } = this.props;
    if (this.state.cause === null) return children;
    return (
      <div className="fault" role="alert" style={{ gridArea: area }}>
        <strong>{part} ran into a problem. Your scene is safe.</strong>
        <p className="muted">{this.state.cause}</p>
        <div className="dialog-buttons">
          <Button label="Try again" className="primary" onClick={() => this.setState({ cause: null })} />
          <Button label="Reload" className="outlined" onClick={reloadKeepingScene} />
          <Button label="Download scene" className="outlined" onClick={() => downloadScene(currentScene())} />
          {onClose && <Button label="Close" className="outlined" onClick={onClose} />}
        </div>
      </div>
    );
  }
}
