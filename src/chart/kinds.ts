import { installed } from '../engine/installed.js';
import { areas } from './kinds/areas.js';
import { kindNameOf } from './kind-names.js';
import type { Kind, KindFeature } from './kind.js';

export function kindOf(mode: string | undefined): Kind {
  return (installed.get(kindNameOf(mode)!) as KindFeature | undefined)?.kind ?? areas;
}
