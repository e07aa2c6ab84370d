// The same messages in this library and in react-virtuoso, for `npm run bench -- chat`.
import { GridLayout } from 'layout-elements/react.js';
import { createRoot } from 'react-dom/client';
import { Virtuoso } from 'react-virtuoso';
import { messagesFrom } from '../apps/messages';

const style = { width: 640, height: 600 };
const Bubble = ({ text }) => <p style={{ margin: 0, paddingBottom: 8 }}>{text}</p>;

const chats = {
  'layout-elements': (messages) => (
    <GridLayout
      id="chat"
      mode="masonry"
      columns={1}
      virtual
      stickTo="end"
      style={style}
      items={messages}
      renderItem={(message) => <Bubble {...message} />}
    />
  ),
  'react-virtuoso': (messages) => (
    <Virtuoso
      id="chat"
      style={style}
      data={messages}
      followOutput
      initialTopMostItemIndex={messages.length - 1}
      itemContent={(_, message) => <Bubble {...message} />}
    />
  ),
};

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const textAt = (y) => document.elementFromPoint(100, y).closest('p')?.textContent;
let root;

window.scenes = {
  clear: () => root?.unmount(),

  async mountChat(name, count) {
    root = createRoot(document.body.appendChild(document.createElement('div')));
    root.render(chats[name](messagesFrom(0, count)));
    for (let frame = 0; !textAt(590)?.startsWith(`Message ${count - 1} `); frame++) {
      if (frame > 300) throw new Error(`${name} does not show its last message: ${textAt(590)}`);
      await painted();
    }
  },

  /** Back through the history, where no height is known yet. */
  async scrollChat(frames, step) {
    const chat = document.querySelector('#chat');
    const before = textAt(300);
    for (let frame = 0; frame < frames; frame++) {
      chat.scrollTop -= step;
      await painted();
    }
    if (!textAt(300) || textAt(300) === before) throw new Error('The chat has not scrolled.');
  },
};
