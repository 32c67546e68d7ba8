// The driver's errors in the user's words. Only an `unavailable` one is worth waiting out.
import type { Neo4jError } from 'neo4j-driver';
import { SwaygraphError } from '../model/errors.ts';

const BAD_QUERY = /^Neo\.ClientError\.(?:Statement|Schema|Procedure)\./;
/** The same request would meet the same answer. Aura reports a full quota as a failed hook. */
const PERMANENT = new RegExp(
  [
    String.raw`ClientError\.(?:General|Database)\.`,
    String.raw`Security\.(?:Forbidden|CredentialsExpired|TokenExpired)`,
    'TransactionHookFailed',
    'TransactionTimedOut',
    'TransactionMemoryLimit',
  ].join('|'),
);
const NOBODY_THERE =
  /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(?:HOST|NET)UNREACH|ETIMEDOUT|Failed to establish connection in/;
const ENCRYPTION = /certificate|\bTLS\b|SSL|encrypt/i;
const SCHEMES =
  'The scheme of NEO4J_URI sets the encryption: neo4j:// has none, neo4j+s:// has TLS, and neo4j+ssc:// takes a self-signed certificate.';

export function explainFailure(error: Neo4jError, address: string, hasLoggedIn: boolean): SwaygraphError {
  const options = { cause: error };
  const server = `Neo4j at ${address}`;
  // A routing driver wraps what the server or the socket said.
  const causes = causesOf(error);
  const { code, message } = causes.find(({ code }) => code?.startsWith('Neo.')) ?? error;
  if (code?.startsWith('Neo.ClientError.Security.Unauthorized')) {
    // A password that changes under a running stream must end it.
    const kind = hasLoggedIn ? 'conflict' : 'unavailable';
    return new SwaygraphError(
      kind,
      `${server} refused the login. Check NEO4J_USERNAME and NEO4J_PASSWORD.`,
      options,
    );
  }
  if (code?.startsWith('Neo.')) {
    if (BAD_QUERY.test(code))
      return new SwaygraphError('input', `Neo4j refused the query: ${message}`, options);
    if (PERMANENT.test(code)) return new SwaygraphError('conflict', `${server} refused: ${message}`, options);
    return new SwaygraphError('unavailable', `${server} failed: ${message}`, options);
  }
  return new SwaygraphError(
    'unavailable',
    `${server} cannot be reached${whyUnreachable(causes, hasLoggedIn)}`,
    options,
  );
}

function whyUnreachable(causes: Error[], hasLoggedIn: boolean): string {
  // The driver wraps the reason in advice on options of its own, which swaygraph's user cannot set.
  const reason = (causes.at(-1) as Error).message
    .replace(/^.*(?:Caused by|error responded): /s, '')
    .replace(/ If you trust .*(?= Socket responded)/s, '')
    .trim();
  const isEncryption = ENCRYPTION.test(reason);
  if (NOBODY_THERE.test(reason) || (hasLoggedIn && !isEncryption)) return '. Is it running?';
  // A server that demands TLS hangs up on a plain client without a word.
  const mayBeEncryption = isEncryption || /closed by server|ECONNRESET/.test(reason);
  return `: ${reason.replace(/\.$/, '')}.${mayBeEncryption ? ` ${SCHEMES}` : ''}`;
}

function causesOf(error: Error): (Error & { code?: string })[] {
  return error.cause instanceof Error ? [error, ...causesOf(error.cause)] : [error];
}
