// Spark Connect's connection string: sc://host:port/;name=value;name=value
import { SwaygraphError } from '../../../model/errors.ts';

const STANDARD_PORT = 15002;
const FORM = /^sc:\/\/(\[[\da-f:]+\]|[\w.-]+)(?::(\d{1,5}))?\/?((?:;[\w-]+=[^;]*)*);?$/i;
const PRINTABLE = /^[ -~]*$/;

export interface SparkAddress {
  /** `host:port`: the only part that a message may show. */
  target: string;
  isLoopback: boolean;
  useTls: boolean;
  userId: string;
  /** Sent with each call. They hold the token. */
  headers: Record<string, string>;
}

/** No error quotes the URL, since it may hold a token. */
export function parseSparkUrl(url: string, env = process.env): SparkAddress {
  const [, host, port = STANDARD_PORT, parameters] = FORM.exec(url) ?? [];
  if (!host || Number(port) < 1 || Number(port) > 65_535) {
    throw invalid('expected sc://host:port, which may go on as /;use_ssl=true;token=…');
  }
  const {
    token = env.SPARK_CONNECT_AUTHENTICATE_TOKEN,
    use_ssl: ssl,
    user_id: userId = 'swaygraph',
    ...headers
  } = parseParameters(parameters);
  if (token) headers.authorization = `Bearer ${token}`;
  if (!Object.values(headers).every((value) => PRINTABLE.test(value)))
    throw invalid('a token or parameter holds a character that is not printable ASCII');
  if (ssl !== undefined && !/^(?:true|false)$/i.test(ssl)) throw invalid('use_ssl is true or false');

  const isLoopback = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/i.test(host);
  const needsTls = Boolean(token) && !isLoopback;
  const useTls = ssl === undefined ? needsTls : ssl.toLowerCase() === 'true';
  if (needsTls && !useTls) throw invalid('a token goes to another machine only over TLS. Drop use_ssl=false');
  return { target: `${host}:${port}`, isLoopback, useTls, userId, headers };
}

function parseParameters(text: string): Record<string, string> {
  const pairs = Array.from(text.matchAll(/;([\w-]+)=([^;]*)/g), ([, name, value]) => {
    try {
      return [name.toLowerCase(), decodeURIComponent(value)];
    } catch {
      throw invalid(`${name} is not properly percent-encoded`);
    }
  });
  return Object.fromEntries(pairs);
}

function invalid(cause: string): SwaygraphError {
  return new SwaygraphError('usage', `The Spark URL is wrong: ${cause}.`);
}
