/** Decides a failure's exit code and HTTP status. */
export type ErrorKind = 'usage' | 'input' | 'not-found' | 'conflict' | 'unavailable' | 'timeout';

/** A failure that the user can act on. Any other error is a bug. */
export class SwaygraphError extends Error {
  override readonly name = 'SwaygraphError';
  readonly kind: ErrorKind;

  constructor(kind: ErrorKind, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Quotes a user's value for a message, cut to a readable length. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 79)}…` : value);
}
