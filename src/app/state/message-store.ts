import { create } from 'zustand';

const INFO_LIFETIME_MS = 7000;

export interface Message {
  /** A message replaces an earlier one on the same topic. By default the topic is its text. */
  topic?: string;
  /** An `info` goes away by itself. */
  tone: 'info' | 'warning' | 'error';
  text: string;
  /** It is still true after an edit, which takes the others away. */
  outlastsEdits?: boolean;
  /** A way on. Taking it dismisses the message. */
  action?: { label: string; run: () => void };
}

export const useMessages = create<{ messages: Message[] }>(() => ({ messages: [] }));

export const topicOf = ({ topic, text }: Message): string => topic ?? text;

function keep(isKept: (message: Message) => boolean): void {
  const { messages } = useMessages.getState();
  if (!messages.every(isKept)) useMessages.setState({ messages: messages.filter(isKept) });
}

export function showMessage(message: Message): void {
  dismissMessage(topicOf(message));
  useMessages.setState(({ messages }) => ({ messages: [...messages.slice(-3), message] }));
  if (message.tone === 'info') setTimeout(() => keep((other) => other !== message), INFO_LIFETIME_MS);
}

export function dismissMessage(topic: string): void {
  keep((message) => topicOf(message) !== topic);
}

export function dismissAfterEdit(): void {
  keep(({ outlastsEdits = false }) => outlastsEdits);
}
