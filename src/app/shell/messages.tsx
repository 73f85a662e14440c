import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import { dismissMessage, type Message, topicOf, useMessages } from '../state/message-store.ts';
import { Button } from '../ui/button.tsx';
import './messages.css';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

export function Messages() {
  const messages = useMessages((state) => state.messages);
  return (
    <section className="messages" aria-label="Messages" aria-live="polite">
      {messages.map((message) => (
        <Toast key={topicOf(message)} message={message} />
      ))}
    </section>
  );
}

function Toast({ message }: { message: Message }) {
  const { tone, text, action } = message;
  const Icon = ICONS[tone];
  const dismiss = (): void => dismissMessage(topicOf(message));
  return (
    <div className="message floating" data-tone={tone}>
      <Icon size={17} aria-hidden />
      <div>
        <p role={tone === 'info' ? undefined : 'alert'}>{text}</p>
        {action && (
          <Button
            label={action.label}
            className="outlined small"
            onClick={() => {
              dismiss();
              action.run();
            }}
          />
        )}
      </div>
      <Button label="Dismiss" icon={X} onClick={dismiss} />
    </div>
  );
}
