import { Button, Notice } from '@wordpress/components';
import { createElement, Fragment } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { Report } from 'layout-elements';
import type { Reported } from './chart-options.js';
import { namesOf, renamed } from './column-settings.js';

type Warning = Report['warnings'][number];

/** The commonest warnings in the Author's language, and with no word of attributes. */
function sentenceOf({ code, column = '', message }: Warning): string {
  const sentences: Record<string, string> = {
    encoding: __(
      'Which of these reads right? The file does not say how its letters are saved.',
      'layout-elements',
    ),
    'several-tables': __(
      'The file has several sheets or tables. Which one is this chart of?',
      'layout-elements',
    ),
    /* translators: %s is the name of a column. */
    'no-column': sprintf(__('The data has no column “%s”.', 'layout-elements'), column),
    /* translators: %s is the name of a column. */
    'date-order': sprintf(
      __('Does the day or the month come first in “%s”?', 'layout-elements'),
      column,
    ),
    /* translators: %s is the name of a column. */
    'unknown-value': sprintf(
      __('A filter names a value that no row has in “%s”.', 'layout-elements'),
      column,
    ),
  };
  return sentences[code] ?? message;
}

interface Props extends Reported {
  /** A chart that is not being worked on only says that it has warnings. */
  isBrief: boolean;
  onRemedy(attributes: Record<string, string>): void;
}

/** What is wrong with a chart's data, with a button for each way to put it right. */
export function Notices({ attributes, setAttributes, report, isBrief, onRemedy }: Props) {
  const warnings = report?.warnings ?? [];
  const notice = (warning: Warning) => {
    const { code, blocks, column, remedies } = warning;
    const message = sentenceOf(warning);
    const without = code === 'no-column' && column && renamed(attributes, namesOf(report), column);
    return (
      // Left to find the words itself, a Notice calls its children's hooks as its own, and crashes.
      <Notice
        key={warning.message}
        status={blocks ? 'error' : 'warning'}
        spokenMessage={isBrief ? '' : message}
        isDismissible={false}
      >
        {message}
        <div className="layout-elements-remedies">
          {remedies.map(({ attributes, label, preview }, i) => (
            <Button key={i} variant="secondary" onClick={() => onRemedy(attributes)}>
              {label}
              {preview && <samp>{preview}</samp>}
            </Button>
          ))}
          {without && Object.keys(without).length > 0 && (
            <Button variant="secondary" onClick={() => setAttributes(without)}>
              {__('Stop using that column', 'layout-elements')}
            </Button>
          )}
        </div>
      </Notice>
    );
  };

  if (!isBrief || !warnings.length || warnings.some(({ blocks }) => blocks))
    return <>{warnings.map(notice)}</>;
  return (
    <Notice status="warning" isDismissible={false}>
      {__('There is a note on these figures. Select the chart to see it.', 'layout-elements')}
    </Notice>
  );
}
