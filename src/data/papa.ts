// Papa Parse is no ES module, so the build puts it into this one. A browser can then import it.
import papa from 'papaparse';

/** @internal */
export const Papa = papa;
