import { firstPaintOf } from '#first-paint';
import {
  createElement,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react';
import type { LayoutState } from '../editing/state/edits.js';
import type { LayoutElement } from '../elements/layout-element.js';
import { liveLayoutOf } from '../engine/live-layout.js';
import type { LayoutKind } from '../options.js';
import { sortProps } from './attributes.js';
import { MARK, release } from './feature.js';
import { Cells, Portals, whileCommitting } from './portals.js';
import { useLayoutState } from './state.js';

type Host = LayoutElement<unknown>;
type HostRef = RefObject<Host | null>;

interface Props {
  ref?: Ref<Host>;
  children?: ReactNode;
  nonce?: string;
  state?: LayoutState | string | null;
  items?: readonly unknown[];
  itemKey?: Host['itemKey'];
  renderItem?: (item: never) => ReactNode;
}

/** The same object each time, so that React leaves the server's CSS as it is. */
const AS_SENT = { __html: '' };

function useLatest<Value>(value: Value): RefObject<Value> {
  const latest = useRef(value);
  useLayoutEffect(() => void (latest.current = value));
  return latest;
}

function useListeners(host: HostRef, listeners: Record<string, unknown>): void {
  const latest = useLatest(listeners);
  const types = Object.keys(listeners);
  useLayoutEffect(() => {
    const element = host.current!;
    const call = (event: Event) =>
      (latest.current[event.type] as EventListener | undefined)?.(event);
    for (const type of types) element.addEventListener(type, call);
    return () => types.forEach((type) => element.removeEventListener(type, call));
  }, [types.join()]);
}

/** Functions that are new at each render must not make the layout read all its items again. */
function useItems(host: HostRef, { items, itemKey, renderItem }: Props): Cells {
  const [cells] = useState(() => new Cells());
  const latestKey = useLatest(itemKey);
  const field = typeof itemKey === 'function' ? true : itemKey;
  useLayoutEffect(() => {
    const keyOf = (item: unknown, index: number) =>
      (latestKey.current as (item: unknown, index: number) => unknown)(item, index);
    Object.assign(host.current!, {
      items,
      itemKey: field === true ? keyOf : field,
      renderItem: renderItem && cells.take,
    });
  }, [items, field, !renderItem]);
  return cells;
}

/** It comes before the children, and so has them placed by the time that their own effects run. */
function Placer({ host }: { host: HostRef }): null {
  useLayoutEffect(() => {
    const layout = liveLayoutOf(host.current ?? undefined);
    if (layout) whileCommitting(() => layout.whenPlaced());
  });
  return null;
}

export function componentFor(tag: string, kind: LayoutKind) {
  return function Layout(props: Props): ReactNode {
    const { ref, children, nonce, state, items, itemKey, renderItem, ...rest } = props;
    const { attributes, listeners } = sortProps(rest, kind);
    const host = useRef<Host>(null);
    const id = useId().replace(/\W/g, '');
    useImperativeHandle(ref, () => host.current!, []);
    useListeners(host, listeners);
    useLayoutState(host, state);
    const cells = useItems(host, { items, itemKey, renderItem });
    useLayoutEffect(() => release(host.current!), []);

    const isServer = typeof document === 'undefined';
    const css =
      isServer && firstPaintOf?.(`[${MARK}="${id}"]`, tag, { ...attributes, children }, state);
    return createElement(
      tag,
      { ...attributes, [MARK]: id, ref: host },
      createElement(Placer, { host }),
      children,
      renderItem && createElement(Portals, { cells, render: renderItem }),
      createElement('style', {
        nonce,
        suppressHydrationWarning: true,
        dangerouslySetInnerHTML: css ? { __html: css } : AS_SENT,
      }),
    );
  };
}
