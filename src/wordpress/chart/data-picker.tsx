import { MediaUpload, MediaUploadCheck } from '@wordpress/block-editor';
import { Button, TextControl } from '@wordpress/components';
import { createElement, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

interface Props {
  url?: string;
  onTable(): void;
  onFile(url: string): void;
  /** The data is a table already. */
  hasTable: boolean;
}

/** The ways to give a chart its data. An address is used once it is confirmed, and not at every key. */
export function DataPicker({ url, hasTable, onTable, onFile }: Props) {
  const [typed, setTyped] = useState<string>();
  const address = (typed ?? url ?? '').trim();
  return (
    <div className="layout-elements-picker">
      {!hasTable && (
        <Button variant="primary" onClick={onTable}>
          {__('Use a table', 'layout-elements')}
        </Button>
      )}
      <MediaUploadCheck>
        <MediaUpload
          allowedTypes={['text/csv', 'text/tab-separated-values', 'text/plain']}
          onSelect={(media) => (setTyped(undefined), onFile(media.url))}
          render={({ open }) => (
            <Button variant="secondary" onClick={open}>
              {__('Choose a CSV file', 'layout-elements')}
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
          __nextHasNoMarginBottom
          __next40pxDefaultSize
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
