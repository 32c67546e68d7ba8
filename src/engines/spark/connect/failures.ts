import { type ServiceError, status } from '@grpc/grpc-js';
import { SwaygraphError } from '../../../model/errors.ts';
import type { SparkAddress } from './address.ts';

const MAX_REASON_LENGTH = 500;

/** Spark's own name for what went wrong, such as `PATH_NOT_FOUND`. */
export function errorClassOf(error: unknown): string | undefined {
  return error instanceof SwaygraphError ? /\[([A-Z_.]+)\]/.exec(error.message)?.[1] : undefined;
}

/** A failed call in the user's terms. `hasAnswered` tells a cluster that went away from one that was never there. */
export function failureOf(error: ServiceError, address: SparkAddress, hasAnswered: boolean): SwaygraphError {
  return new SwaygraphError('unavailable', describe(error, address, hasAnswered));
}

function describe({ code, details }: ServiceError, address: SparkAddress, hasAnswered: boolean): string {
  const spark = `Spark at ${address.target}`;
  const reason = withoutSecrets(details, address)
    .split('\n')[0]
    .replace(
      /^No connection established\. Last error: (?:Error: )?|\.? *(?:Resolution note:|SQLSTATE).*$/g,
      '',
    )
    .slice(0, MAX_REASON_LENGTH);
  switch (code) {
    case status.UNAUTHENTICATED:
    case status.PERMISSION_DENIED:
      return address.headers.authorization
        ? `${spark} refused the token.`
        : `${spark} wants a token: set SPARK_CONNECT_AUTHENTICATE_TOKEN.`;
    case status.UNAVAILABLE:
    case status.CANCELLED:
    case status.DEADLINE_EXCEEDED:
      return hasAnswered
        ? `The connection to ${spark} was lost: ${reason}`
        : `Cannot reach ${spark}${address.useTls ? ' over TLS' : ''}: ${reason}`;
    case status.UNIMPLEMENTED:
      return `${address.target} is not a Spark Connect server.`;
    default:
      return `${spark} failed: ${reason}`;
  }
}

/** A proxy may quote the headers that it did not like. */
function withoutSecrets(text: string, { headers }: SparkAddress): string {
  const token = headers.authorization?.replace('Bearer ', '');
  return token ? text.replaceAll(token, '…') : text;
}
