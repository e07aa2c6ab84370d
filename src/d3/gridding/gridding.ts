import { faultOf, isRecord, quote } from '../../core/faults.js';
import { check, wrongType } from '../checks.js';
import { catalogue, propertiesOf } from './catalogue.js';
import { frameOf, type Datum } from './frame.js';
import type { Gridding, GriddingMode, GriddingParams } from './interface.js';
import { emptyGridSize } from './modes/equal-cells.js';
import { sortIndices } from './order.js';
import { leaveInPlace, place } from './place.js';
import { accessorOf } from './readings.js';

function defaults(): GriddingParams {
  return {
    mode: 'identity',
    size: [1, 1],
    offset: [0, 0],
    padding: 0,
    margin: 0,
    orient: 'down',
    cols: null,
    rows: null,
    cellSize: null,
    radius: null,
    rotate: null,
    shiftX: null,
    shiftY: null,
    sort: null,
    sortAsc: true,
    value: (datum) => datum,
    valueX: null,
    valueY: null,
    valueWidth: null,
    valueHeight: null,
    id: (_, index) => index,
    parentId: (_, index) => (index ? 0 : null),
    prefix: '',
  };
}

/** Given a field name, these setters keep a function, which callers may then read and call. */
const KEPT_AS_FUNCTIONS = ['sort', 'valueX', 'valueY', 'valueWidth', 'valueHeight'];

function valueOf(this: Datum) {
  return this.__value;
}

/** An object to hold a cell. That of a primitive has `valueOf`, so `d3.ascending` can sort it. */
function holderOf(value: unknown, index: number): Datum {
  if (typeof value === 'object' && value) return value as Datum;
  const holder = { __value: value, __index: index };
  return Object.defineProperty(holder, 'valueOf', { value: valueOf, writable: true });
}

/** A layout function with chainable settings. It writes a cell onto each datum that it is given. */
export function gridding<Item = Record<string, unknown>>(): Gridding<Item> {
  const modeNames = [...Object.keys(catalogue), 'identity'];
  let params = defaults();

  function layout(input?: ArrayLike<Datum> | null): Datum[] {
    const value = accessorOf('value', params.value) as (datum: Datum, index: number) => unknown;
    let data = Array.from(input || [], (datum, index) => holderOf(value(datum, index), index));
    if (!data.length) {
      if (params.mode === 'grid') params.size = emptyGridSize(params) ?? params.size;
      return data;
    }

    const frame = frameOf(params);
    if (frame.mode === 'identity') {
      leaveInPlace(data, frame);
      return data;
    }
    const { mode, sorted } = catalogue[frame.mode];
    if (sorted) data = sortIndices(data, frame).map((index) => data[index]!);
    const placement = mode(data, frame);
    place(data, frame, placement);
    params.size = placement.size ?? params.size;
    return data;
  }

  function update(changes: Datum) {
    const next = { ...params, ...changes };
    const fault = faultOf(modeNames, next.mode);
    if (fault) {
      // d3-gridding carries on in the mode that it had, so a page with this slip still draws.
      console.warn(`gridding: mode ${quote(next.mode)} ${fault.reason}; using ${params.mode}`);
      next.mode = params.mode;
    }
    params = next;
    return layout;
  }

  const methods: Record<string, (...values: unknown[]) => unknown> = {
    modes(...values) {
      if (!values.length) return Object.keys(catalogue);
      check('gridding: mode', modeNames, values[0]);
      return propertiesOf(values[0] as GriddingMode);
    },
    params(...values) {
      if (!values.length) return { ...params };
      const changes = values[0] ?? {};
      if (!isRecord(changes)) throw wrongType('gridding: params', changes, 'an object');
      // `__prefix` is the only spelling that d3-gridding's `params` obeys.
      const { __prefix: prefix, ...others } = changes;
      return update(prefix === undefined ? others : { ...others, prefix });
    },
  };
  for (const name of Object.keys(params) as (keyof GriddingParams)[]) {
    methods[name] = (...values) => {
      if (!values.length) return params[name];
      const [value] = values;
      const wrapped = typeof value === 'string' && KEPT_AS_FUNCTIONS.includes(name);
      return update({ [name]: wrapped ? accessorOf(name, value) : value });
    };
  }
  return Object.assign(layout, methods) as unknown as Gridding<Item>;
}
