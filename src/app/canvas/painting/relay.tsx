import { Component, type ReactNode } from 'react';

/** A stage is a React root of its own, and no guard of the page sees what is thrown there. This passes it on. */
export class Relay extends Component<{ to?: (error: Error) => void; children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidCatch(error: Error): void {
    this.props.to?.(error);
  }

  override render() {
    return this.state.hasFailed ? null : this.props.children;
  }
}
