import { quote } from '../../../model/errors.ts';
import { nativeRecord, RECORD_FIELDS, RECORDS_VERSION } from '../../networks/native.ts';
import { FileError } from '../errors.ts';
import type { JsonFormat } from './format.ts';

export const native: JsonFormat = {
  name: 'swaygraph records',
  matches: ({ type }) => RECORD_FIELDS.has(type) || type === 'swaygraph',
  read(value, line, reading) {
    if (typeof value.version === 'number' && value.version > RECORDS_VERSION) {
      throw new FileError(
        `line ${line}: version ${value.version} of the record format needs a newer swaygraph`,
      );
    }
    const fields = RECORD_FIELDS.get(value.type);
    if (!fields) {
      reading.mayBeEmpty = true;
      return;
    }
    for (const field in value) {
      if (!fields.has(field) && value.type !== 'delete') {
        reading.warn(`a ${value.type} record has no field ${quote(field)}, so it was left out`);
      }
    }
    reading.row(line, () => [nativeRecord(value)]);
  },
};
