import { expect, test } from 'vitest';
import { parseSparkUrl } from '../../../src/engines/spark/connect/address.ts';

test.each([
  ['sc://localhost', { target: 'localhost:15002', isLoopback: true, useTls: false, headers: {} }],
  [
    'sc://[::1]:9/;token=a%3Db',
    { target: '[::1]:9', useTls: false, headers: { authorization: 'Bearer a=b' } },
  ],
  ['sc://spark.example:443/;token=abc==', { useTls: true, headers: { authorization: 'Bearer abc==' } }],
  ['sc://127.0.0.1.example', { isLoopback: false, useTls: false }],
  [
    'sc://spark.example;use_ssl=TRUE;user_id=ada;X-Team=7',
    { useTls: true, userId: 'ada', headers: { 'x-team': '7' } },
  ],
])('reads %s', (url, address) => {
  expect(parseSparkUrl(url, {})).toMatchObject(address);
});

test('takes the token from the environment, unless the URL has one', () => {
  const env = { SPARK_CONNECT_AUTHENTICATE_TOKEN: 'outer' };
  expect(parseSparkUrl('sc://localhost', env).headers).toEqual({ authorization: 'Bearer outer' });
  expect(parseSparkUrl('sc://localhost/;token=inner', env).headers).toEqual({
    authorization: 'Bearer inner',
  });
});

test.each([
  ['spark://host:7077/;token=hunter2', /expected sc:\/\/host:port/],
  ['sc://host:70000/;token=hunter2', /expected sc:\/\/host:port/],
  ['sc://host/;token=hunter2;use_ssl=false', /only over TLS/],
  ['sc://host/;token=hunter2;use_ssl=yes', /true or false/],
  ['sc://host/;token=hunter2%', /percent-encoded/],
  ['sc://host/;token=hunter2%0A', /printable/],
])('refuses %s without showing the token', (url, cause) => {
  expect(() => parseSparkUrl(url, {})).toThrow(cause);
  expect(() => parseSparkUrl(url, {})).not.toThrow(/hunter2/);
});
