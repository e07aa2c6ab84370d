import { labelsFrom } from '../../../controls/labels.js';

export const tabLabels = { close: 'Close {name}', closed: 'Closed {name}.' };
export const label = labelsFrom(tabLabels);
