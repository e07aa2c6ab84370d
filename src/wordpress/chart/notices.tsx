import { Button, Notice } from '@wordpress/components';
import { createElement, Fragment } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Reported } from './chart-options.js';
import { namesOf, renamed } from './column-settings.js';
import type { Report } from './data-report.js';

interface Props extends Reported {
  /** A chart that is not being worked on only says that it has warnings. */
  isBrief: boolean;
  onRemedy(attributes: Record<string, string>): void;
}

/** What is wrong with a chart's data, with a button for each way to put it right. */
export function Notices({ attributes, setAttributes, report, isBrief, onRemedy }: Props) {
  const warnings = report?.warnings ?? [];
  const notice = ({ code, message, blocks, column, remedies }: Report['warnings'][number]) => {
    const without = code === 'no-column' && column && renamed(attributes, namesOf(report), column);
    return (
      // Left to find the words itself, a Notice calls its children's hooks as its own, and crashes.
      <Notice
        key={message}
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
