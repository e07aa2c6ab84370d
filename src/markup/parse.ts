import { faultOf, isRecord } from '../core/faults.js';
import { toKeyword, type Kind } from '../core/fields.js';
import { parseNumber } from './number.js';
import { pixelsPer, Ruler } from './ruler.js';

/**
 * A `source` is text that may be empty, `rules` that or an object, a `switch` a flag whose absence is not `false`, and `rows`
 * an extent or `auto`.
 */
type OwnKind = 'source' | 'rules' | 'switch' | 'rows';

export type MarkupKind = Kind | 'ratio' | 'record' | OwnKind;

/** A `value` for the core, the `reason` there is none, or both when the value is ambiguous. */
interface Parsed {
  value?: unknown;
  reason?: string;
}

const LENGTHS = ['pixels', 'length', 'extent', 'position', 'size'];
const CSS_FUNCTION = /^(var|env|calc|clamp|min|max|round)\(/i;

function parseFunction(kind: string, text: string, host: Element): Parsed {
  const computed = Ruler.of(host).compute(text) || '0px';
  return { value: kind === 'pixels' && computed.endsWith('px') ? parseFloat(computed) : computed };
}

/** A number, with a unit if its kind allows one. Anything else is left as text, to be refused. */
function parseMeasure(kind: string, written: string, element: Element, host: Element): Parsed {
  const isLength = LENGTHS.includes(kind);
  if (isLength && CSS_FUNCTION.test(written)) {
    const parsed = parseFunction(kind, written, host);
    return parsed.value === 'auto' ? { reason: 'is not a length that CSS can work out' } : parsed;
  }
  const text = written.toLowerCase();
  const [unit = ''] = (isLength && /(%|[a-z]{1,5})$/.exec(text.slice(-5))) || [];
  const number = parseNumber(written.slice(0, written.length - unit.length), element);
  if (!number || (kind !== 'number' && !isLength && text.endsWith('%'))) return { value: text };
  const reason = number.isAmbiguous ? 'is ambiguous in this language' : undefined;
  const { value } = number;
  if (!unit) return { value, reason };
  if (unit === '%' || unit === 'fr') return { value: value + unit, reason };
  const scale = pixelsPer(unit, host);
  // What is no unit may be part of an amount, as in a bar of `12k`.
  if (scale === undefined) return { value: parseNumber(written, element)?.value ?? text };
  return { value: kind === 'pixels' ? value * scale : `${value * scale}px`, reason };
}

/** Sizes inside JSON are typed by people too. */
function parseJson(text: string, element: Element, host: Element): unknown {
  return JSON.parse(text, (key, value: unknown) => {
    if (typeof value !== 'string') return value;
    if (key === 'orientation') return toKeyword(value);
    return key === 'size' ? (parse('size', value, element, host).value ?? value) : value;
  });
}

function parseText(kind: MarkupKind, raw: string, element: Element, host: Element): Parsed {
  // Text pasted from elsewhere can carry invisible direction marks and zero-width spaces.
  const text = raw.replace(/[\u200b\u200e\u200f\u202a-\u202e]/g, '').trim();
  if (kind === 'text') return { value: text || undefined };
  if (kind === 'flag') return { value: text.toLowerCase() !== 'false' };
  if (!text) return { reason: 'is empty' };
  if (kind === 'keyword' || typeof kind !== 'string') return { value: toKeyword(text) };
  if (kind === 'region' && !/^["[{]/.test(text)) return { value: text };
  if (kind === 'region' || kind === 'sizes' || kind === 'record') {
    try {
      return { value: parseJson(text, element, host) };
    } catch {
      return { reason: 'is not valid JSON' };
    }
  }
  if (kind !== 'ratio') return parseMeasure(kind, text, element, host);
  const [width = NaN, height = 1] = text
    .split(/[/:]/)
    .map((part) => parseNumber(part, element)?.value ?? NaN);
  return { value: width / height };
}

/**
 * Turns an attribute's text, or a property's value, into a value of its kind. `element` gives the
 * language of numbers, and `host` the size of relative units.
 */
export function parse(kind: MarkupKind, raw: unknown, element: Element, host = element): Parsed {
  let parsed: Parsed = { value: raw };
  if (kind === 'switch') return parse('flag', raw, element);
  if (kind === 'rows')
    return typeof raw === 'string' && toKeyword(raw) === 'auto'
      ? { value: 'auto' }
      : parse('extent', raw, element, host);
  if (kind === 'rules' && typeof raw === 'object' && raw) return { value: raw };
  if (kind === 'source' || kind === 'rules')
    return { value: raw === true ? '' : raw === false ? undefined : String(raw).trim() };
  if (typeof raw === 'string') parsed = parseText(kind, raw, element, host);
  else if (kind === 'flag') parsed.value = !!raw;
  else if (kind === 'text' && typeof raw === 'number') parsed.value = String(raw);
  if (parsed.value === undefined) return parsed;

  if (kind === 'record') return isRecord(parsed.value) ? parsed : { reason: 'is not an object' };
  const fault = faultOf(kind === 'ratio' ? 'positive' : kind, parsed.value);
  return fault ? { reason: fault.reason } : parsed;
}
