import { ORIENTATIONS, type Kind } from './fields.js';
import { solve } from './formula.js';
import { brokenLimit, MAX_NUMBER, MAX_TRACKS } from './limits.js';
import { notOneOf } from './mode.js';

/** Why a value is unusable, worded to follow it: `-1 is negative`. */
interface Fault {
  reason: string;
  error: TypeErrorConstructor | RangeErrorConstructor;
}

const wrongType = (reason: string): Fault => ({ reason, error: TypeError });
const outOfRange = (reason: string): Fault => ({ reason, error: RangeError });

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The units that a kind of number may carry as text, and what to call it. */
const measures: Partial<Record<string, [units: RegExp, name: string]>> = {
  pixels: [/px$/, 'a length in pixels'],
  length: [/(px|%)$/, 'a length'],
  extent: [/(px|%)$/, 'a number or a length'],
  position: [/(px|%)$/, 'a number or a length'],
  size: [/(px|%|fr|\d)$/, 'a weight, a length or auto'],
};

function numberFault(kind: string, value: unknown): Fault | undefined {
  let number = value;
  if (typeof number !== 'number') {
    const [units, name = 'a number'] = measures[kind] ?? [];
    const readable = typeof value === 'string' && units?.test(value);
    number = readable ? Number(value.replace(/(px|%|fr)$/, '').trim() || NaN) : NaN;
    if (typeof value === 'string' && value.endsWith(')') && /^(size|length)$/.test(kind))
      number = Math.max(0, solve(value, 1000));
    if (typeof number !== 'number' || Number.isNaN(number)) return wrongType(`is not ${name}`);
  }
  if (!(Math.abs(number) <= MAX_NUMBER)) return outOfRange('is not a finite number');
  if (number < 0 && kind !== 'position') return outOfRange('is negative');
  if (kind === 'positive' && !number) return outOfRange('is not above 0');
  if (kind === 'count' && !(Number.isInteger(number) && number && number <= MAX_TRACKS)) {
    return outOfRange(`is not a whole number from 1 to ${MAX_TRACKS}`);
  }
  return undefined;
}

/** The fault of an optional part of a larger value. */
function partFault(name: string, kind: Kind, value: unknown): Fault | undefined {
  const fault = value == null ? undefined : faultOf(kind, value);
  return fault && { ...fault, reason: `has ${name} that ${fault.reason}` };
}

function regionFault(
  region: unknown,
  ancestors: unknown[],
  seen: { count: number },
): Fault | undefined {
  const limit = brokenLimit(region, ancestors, ++seen.count);
  if (limit) return outOfRange(limit);
  if (typeof region === 'string') return undefined;
  const parts = isRecord(region) && (region.tabs ?? region.children);
  if (!isRecord(region) || !Array.isArray(parts)) {
    return wrongType('has a region that is neither a name nor an object with children or tabs');
  }
  if (region.tabs && !parts.every((tab) => typeof tab === 'string'))
    return wrongType('has a tab that is not a name');
  let fault =
    partFault('an orientation', ORIENTATIONS, region.orientation) ??
    partFault('a size', 'size', region.size) ??
    partFault('a name', 'text', region.name) ??
    partFault('an active tab', 'text', region.active);
  ancestors.push(region);
  for (const child of parts) fault ??= regionFault(child, ancestors, seen);
  ancestors.pop();
  return fault;
}

function sizesFault(sizes: unknown): Fault | undefined {
  if (!isRecord(sizes)) return wrongType('is not an object');
  let fault: Fault | undefined;
  for (const [name, entry] of Object.entries(sizes)) {
    fault ??= isRecord(entry)
      ? partFault(`a size for "${name}"`, 'size', entry.size)
      : wrongType(`has an entry "${name}" that is not an object`);
  }
  return fault;
}

/** The commonest case by far, which large trees should not pay the general checks for. */
function takesAnyPositive(kind: Kind): boolean {
  return kind === 'number' || kind === 'position' || kind === 'extent' || kind === 'size';
}

/** What keeps `value` from being of its kind, if anything does. */
export function faultOf(kind: Kind, value: unknown): Fault | undefined {
  if (typeof value === 'number' && value > 0 && value <= MAX_NUMBER && takesAnyPositive(kind))
    return undefined;
  switch (kind) {
    case 'text':
    case 'keyword':
      return typeof value === 'string' ? undefined : wrongType('is not text');
    case 'flag':
      return typeof value === 'boolean' ? undefined : wrongType('is not true or false');
    case 'region':
      return regionFault(value, [], { count: 0 });
    case 'sizes':
      return sizesFault(value);
  }
  if (typeof kind !== 'string') {
    return kind.includes(value as string) ? undefined : outOfRange(notOneOf(kind));
  }
  return kind === 'size' && value === 'auto' ? undefined : numberFault(kind, value);
}

/** A value as it appears in a message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value.length > 60 ? `${value.slice(0, 59)}…` : value}"`;
  return Object(value) === value
    ? `(${Array.isArray(value) ? 'array' : typeof value})`
    : String(value);
}
