import { GridLayout } from 'layout-elements/react.js';
import { createContext, useContext, useState } from 'react';
import { messagesFrom, type Message } from './messages';

const Reader = createContext('');

function Bubble({ author, text }: Message) {
  const isOwn = useContext(Reader) === author;
  return <p style={{ margin: 0, textAlign: isOwn ? 'end' : 'start' }}>{text}</p>;
}

export default function Chat() {
  const [messages, setMessages] = useState(() => messagesFrom(0, 100_000));
  const loadHistory = () => setMessages([...messagesFrom(messages[0].id - 50, 50), ...messages]);
  const send = () => setMessages([...messages, ...messagesFrom(messages.at(-1)!.id + 1, 1)]);

  return (
    <Reader value="me">
      <button onClick={loadHistory}>Older</button>
      <GridLayout
        mode="masonry"
        columns={1}
        gap={8}
        virtual
        stickTo="end"
        style={{ height: 400 }}
        items={messages}
        renderItem={(message) => <Bubble {...message} />}
      />
      <button onClick={send}>Send</button>
    </Reader>
  );
}
