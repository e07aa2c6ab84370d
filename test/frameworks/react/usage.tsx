import type { GridLayout } from 'layout-elements';
import { createRef } from 'react';

const sales = [{ region: 'EMEA', value: 620 }];
type Sale = (typeof sales)[number];

export const right = [
  <grid-layout key="a" className="chart" ref={createRef<GridLayout<Sale>>()} mode="my-own" />,
  <grid-layout items={sales} renderItem={(sale: Sale) => sale.region} itemKey="region" />,
  <grid-layout columns="3" minColumnWidth={200} row-height="5rem" value={3} />,
  <box-layout layout={{ children: ['left', 'main'] }} sizes='{"left":{"size":2}}' />,
  <box-layout onlayout-warning={(event) => event.detail.message.length} />,
  <grid-layout breakpoints="900px: 6" collision="swap" gravity="none" resize-from="edges" />,
  <box-layout controlled palette move-group="tasks" moveGroup="tasks" />,
  <grid-layout onlayout-before-edit={(event) => event.detail.columns ?? event.preventDefault()} />,
  <grid-layout onlayout-edit={({ detail }) => [detail.changes[0].x, detail.previous.version]} />,
  <box-layout onlayout-transfer={({ detail }) => detail.copy || detail.from.id + detail.index} />,
];

export const wrong = [
  // @ts-expect-error -- not an orientation
  <box-layout orientation="diagonal" />,
  // @ts-expect-error -- only a grid layout has a mode
  <box-layout mode="treemap" />,
  // @ts-expect-error -- not a number
  <grid-layout columns="many" />,
  // @ts-expect-error -- not a length
  <grid-layout stack-below={true} />,
  // @ts-expect-error -- not an array
  <grid-layout items={sales[0]} />,
  // @ts-expect-error -- React would listen for `LayoutEdit`
  <grid-layout onLayoutEdit={() => {}} />,
  // @ts-expect-error -- a field of another event
  <grid-layout onlayout-edit={(event) => event.detail.message} />,
  // @ts-expect-error -- not a collision rule
  <grid-layout collision="overlap" />,
  // @ts-expect-error -- not a gravity
  <grid-layout gravity="left" />,
  // @ts-expect-error -- not a place to resize from
  <grid-layout resize-from="top" />,
  // @ts-expect-error -- breakpoints are text
  <grid-layout breakpoints={{ 900: 6 }} />,
  // @ts-expect-error -- only a grid layout has breakpoints
  <box-layout breakpoints="900px: 6" />,
  // @ts-expect-error -- not a name
  <grid-layout move-group />,
  // @ts-expect-error -- not a flag
  <grid-layout controlled={1} />,
  // @ts-expect-error -- a field of an edit
  <grid-layout onlayout-transfer={(event) => event.detail.previous} />,
  // @ts-expect-error -- a field of a transfer
  <grid-layout onlayout-before-edit={(event) => event.detail.from} />,
];
