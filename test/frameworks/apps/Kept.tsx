import type { LayoutState } from 'layout-elements';
import { BoxLayout, GridLayout } from 'layout-elements/react.js';
import { Activity, Suspense, use, useState } from 'react';

export interface Setting {
  state?: LayoutState | string;
  persist?: string;
  /** The `persist` of a layout around it. */
  outer?: string;
  hidden?: boolean;
  pending?: Promise<void>;
}

declare global {
  var first: Setting | undefined;
  var update: (change: Setting) => void;
}

function Waiter({ pending }: Setting) {
  if (pending) use(pending);
  return null;
}

/** A list whose props a test changes by `update`. Its `state` is another object at each render. */
export default function Kept(given: Setting) {
  const [setting, setSetting] = useState(globalThis.first ?? given);
  globalThis.update = (change) => setSetting({ ...setting, ...change });
  const { state, persist, outer, hidden, pending } = setting;
  const list = (
    <GridLayout
      id="list"
      columns={1}
      rowHeight={50}
      movable
      persist={persist}
      state={structuredClone(state)}
    >
      {['a', 'b', 'c'].map((name) => (
        <article key={name} data-name={name}>
          {name}
        </article>
      ))}
    </GridLayout>
  );
  return (
    <Activity mode={hidden ? 'hidden' : 'visible'}>
      <Suspense>
        <Waiter pending={pending} />
        {outer ? <BoxLayout persist={outer}>{list}</BoxLayout> : list}
      </Suspense>
    </Activity>
  );
}
