import { Button, Notice } from '@wordpress/components';
import { createElement, Fragment } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { Doubt, Remedy } from '../../data/types.js';
import {
  remedyWords,
  type remedyLabels,
} from '../../features/charts/data-warnings/remedy-words.js';
import type { ChartAttributes, Settable } from './chart-options.js';
import type { DataReport } from './data-report.js';
import { withPart } from './data-picker.js';

const MOST_REMEDIES = 4;

/** The plugin's PHP has translated them. */
const translated = () =>
  (globalThis as { layoutElementsRemedies?: typeof remedyLabels }).layoutElementsRemedies;

/** The attributes that a message may name, as the sidebar calls them. */
const settingNames = (): Record<string, string> => ({
  'label-by': __('Label', 'layout-elements'),
  'value-by': __('Value', 'layout-elements'),
  'group-by': __('Group', 'layout-elements'),
  'color-by': __('Color by', 'layout-elements'),
  'parent-by': __('Parent', 'layout-elements'),
  'id-by': __('ID', 'layout-elements'),
  'link-by': __('Link', 'layout-elements'),
  'choose-by': __('Readers choose by', 'layout-elements'),
  include: __('Rows', 'layout-elements'),
  exclude: __('Rows', 'layout-elements'),
});

const inPlainWords = (text: string) =>
  text.replace(/\b[a-z]+-by\b/g, (attribute) => settingNames()[attribute] ?? attribute);

function sentenceOf(attribute: string, reason: string): string {
  const setting = settingNames()[attribute];
  return setting
    ? /* translators: 1: a setting, 2: the rest of the sentence, in English, as in "is not set". */
      sprintf(__('The %1$s setting %2$s.', 'layout-elements'), setting, inPlainWords(reason))
    : /* translators: %s completes the sentence, in English, as in "is empty". */
      sprintf(__('The data %s.', 'layout-elements'), inPlainWords(reason));
}

/** The settings that name a column which the data no longer has. */
function staleIn(attributes: ChartAttributes, { reason }: NonNullable<DataReport['error']>) {
  const missing = /no column "(.*?)"(?: |$)/.exec(reason)?.[1];
  const fields = Object.keys(attributes).filter((field) => /By$|^(in|ex)clude$/.test(field));
  return fields.filter(
    (field) => missing && String(attributes[field as 'labelBy']).includes(missing),
  );
}

interface Props extends Settable {
  report: DataReport;
  /** A chart that is not being worked on only says that it has warnings. */
  isBrief: boolean;
  /** Changes the address of the data, which may be another chart's. */
  onAddress(change: (url: string) => string): void;
}

/** What is wrong with a chart's data, with a button for each way to put it right. */
export function Notices({ attributes, setAttributes, report, isBrief, onAddress }: Props) {
  const { error, doubts, label } = report;
  const apply = ({ part, ...settings }: Remedy) => {
    if (part) onAddress((url) => withPart(url, part));
    setAttributes(settings);
  };
  const buttons = (remedies: Remedy[] = []) =>
    remedies.slice(0, MOST_REMEDIES).map((remedy) => (
      <Button key={JSON.stringify(remedy)} variant="secondary" onClick={() => apply(remedy)}>
        {remedyWords(remedy, attributes, label, translated())}
      </Button>
    ));
  const warning = ({ attribute, reason, fallback, remedies }: Doubt) => (
    <Notice key={attribute + reason} status="warning" isDismissible={false}>
      {sentenceOf(attribute, reason)}{' '}
      {
        /* translators: %s is in English, as in "their sum". */
        sprintf(__('The chart uses %s.', 'layout-elements'), fallback)
      }
      <div className="layout-elements-remedies">{buttons(remedies)}</div>
    </Notice>
  );

  if (error) {
    const stale = staleIn(attributes, error);
    const reset = () => setAttributes(Object.fromEntries(stale.map((field) => [field, undefined])));
    return (
      <Notice status="error" isDismissible={false}>
        {sentenceOf('', error.reason)} {inPlainWords(error.remedy)}
        <div className="layout-elements-remedies">
          {buttons(error.remedies)}
          {stale.length > 0 && (
            <Button variant="secondary" onClick={reset}>
              {__('Stop using that column', 'layout-elements')}
            </Button>
          )}
        </div>
      </Notice>
    );
  }
  if (!isBrief || !doubts.length) return <>{doubts.map(warning)}</>;
  return (
    <Notice status="warning" isDismissible={false}>
      {__('These figures may mislead. Select the chart to see why.', 'layout-elements')}
    </Notice>
  );
}
