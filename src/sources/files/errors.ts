import { SwaygraphError } from '../../model/errors.ts';

/** Ends the file, where any other `SwaygraphError` only skips a row. */
export class FileError extends SwaygraphError {
  constructor(message: string) {
    super('input', message);
  }
}

/** The data stops early or is damaged. No option can bring the rest back, so what came before it stands. */
export class CutShort extends FileError {}
