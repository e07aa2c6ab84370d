import { MediaUpload, MediaUploadCheck } from '@wordpress/block-editor';
import { Button, TextControl } from '@wordpress/components';
import { createElement, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { CURRENT_LOOK } from '../sidebar.js';

const WORKBOOK = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** The address of one sheet or table of a file, with that name fit for a link. */
export const escapedPart = (url: string) =>
  url.replace(/#(.*)/s, (_, part: string) => `#${encodeURIComponent(part)}`);

interface Props {
  url?: string;
  onTable(): void;
  onFile(url: string): void;
  /** The data is a table already. */
  hasTable: boolean;
  /** Takes the same file's address with another `#…`. */
  onPart(url: string): void;
  /** Nothing, unless another chart of its Layout has data that it could share. */
  onShare?(): void;
}

/** The ways to give a chart its data. An address is used once it is confirmed, and not at every key. */
export function DataPicker({ url, hasTable, onTable, onFile, onPart, onShare }: Props) {
  const [typed, setTyped] = useState<string>();
  const address = (typed ?? url ?? '').trim();
  return (
    <div className="layout-elements-picker">
      {url?.includes('#') && (
        <Button variant="secondary" onClick={() => onPart(url.replace(/#.*/s, ''))}>
          {__('Choose another sheet or table', 'layout-elements')}
        </Button>
      )}
      {onShare && (
        <Button variant="primary" onClick={onShare}>
          {__('Use the data of this layout', 'layout-elements')}
        </Button>
      )}
      {!hasTable && (
        <Button variant="primary" onClick={onTable}>
          {__('Use a table', 'layout-elements')}
        </Button>
      )}
      <MediaUploadCheck>
        <MediaUpload
          allowedTypes={['text/csv', 'text/tab-separated-values', 'text/plain', WORKBOOK]}
          onSelect={(media) => (setTyped(undefined), onFile(media.url))}
          render={({ open }) => (
            <Button variant="secondary" onClick={open}>
              {__('Choose a CSV file or a workbook', 'layout-elements')}
            </Button>
          )}
        />
      </MediaUploadCheck>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (address) onFile(address);
        }}
      >
        <TextControl
          {...CURRENT_LOOK}
          label={__('Address of a CSV file', 'layout-elements')}
          value={typed ?? url ?? ''}
          onChange={setTyped}
        />
        <Button variant="secondary" type="submit">
          {__('Use this address', 'layout-elements')}
        </Button>
      </form>
    </div>
  );
}
