import { readNumberFormats } from './number-formats.js';
import { damaged, notXlsx } from './refusals.js';
import { readStrings, unescaped } from './strings.js';
import { readWorksheet, type Worksheet } from './worksheet.js';
import { readXml, withoutEntities, type Attributes } from './xml.js';
import { Zip } from './zip.js';

/** A sheet of a workbook, which is unzipped only when it is read. */
export interface Tab {
  name: string;
  isHidden: boolean;
  isEmpty(): boolean;
  read(): Worksheet;
}

interface Relationship {
  id?: string;
  /** The last word of its type: `styles`. */
  type: string;
  path: string;
}

/** How many bytes of a sheet are searched for a value. A longer one is taken to have some. */
const GLANCE = 400_000;
const VALUE = /<(?:\w+:)?(?:v|is|f)[\s>]/;

const isTrue = (value?: string) => value === '1' || value === 'true';

/** The parts that the part at `path` refers to. */
function relationshipsOf(zip: Zip, path: string): Relationship[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const found: Relationship[] = [];
  readXml(zip.text(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(_, attributes) {
      const { Id: id, Type = '', Target = '' } = attributes();
      const path = Target.startsWith('/') ? Target.slice(1) : folder + Target.replace(/^\.\//, '');
      found.push({ id, type: Type.slice(Type.lastIndexOf('/') + 1), path });
    },
  });
  return found;
}

/** The sheets of an .xlsx file, in the order of their tabs. */
export function openWorkbook(bytes: Uint8Array, language: string): Tab[] {
  const zip = new Zip(bytes);
  const main = relationshipsOf(zip, '').find(({ type }) => type === 'officeDocument')?.path;
  if (main?.endsWith('.bin')) throw notXlsx();
  const path = main ?? 'xl/workbook.xml';

  const sheets: Attributes[] = [];
  let [from1904, isUncalculated] = [false, false];
  readXml(zip.text(path), {
    open(name, attributes) {
      if (name === 'sheet') sheets.push(attributes());
      else if (name === 'workbookPr') from1904 ||= isTrue(attributes().date1904);
      else if (name === 'calcPr') isUncalculated = isTrue(attributes().fullCalcOnLoad);
    },
  });
  if (!sheets.length) throw notXlsx();

  const parts = relationshipsOf(zip, path);
  const partsById = new Map(parts.map((part) => [part.id, part]));
  const textOf = (type: string) => zip.text(parts.find((part) => part.type === type)?.path ?? '');
  const strings = readStrings(textOf('sharedStrings'));
  const formats = readNumberFormats(textOf('styles'), { language, from1904 });

  return sheets.map((sheet) => {
    const part = partsById.get(sheet[Object.keys(sheet).find((name) => name.endsWith(':id'))!]);
    const xml = (length?: number) => {
      const text = part && zip.text(part.path, length);
      if (text === undefined) throw damaged();
      return text;
    };
    return {
      name: unescaped(withoutEntities(sheet.name ?? '')),
      isHidden: /hidden/i.test(sheet.state ?? ''),
      isEmpty() {
        if (VALUE.test(xml(1))) return false;
        const start = xml(GLANCE);
        return start.length < GLANCE && !VALUE.test(start);
      },
      read: () => readWorksheet(xml(), { strings, formats, isUncalculated }),
    };
  });
}
