import { decodeOther } from '../../../data/encodings/decode-other.js';
import { install } from '../../../engine/installed.js';
import { reader } from '../items-from/readers.js';

install(reader('encodings', decodeOther));
