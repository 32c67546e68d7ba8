import { quote, SwaygraphError } from './errors.ts';

export const DEFAULT_PLATFORM = 'x';
export const DEMO_PLATFORM = 'demo';
export const PLATFORM_PATTERN = /^[a-z][a-z0-9_-]{0,31}$/;
/** Keeps every key well inside what a Neo4j index accepts. */
export const MAX_ID_LENGTH = 1000;

export function keyOf(platform: string, id: string): string {
  if (id === '') throw new SwaygraphError('input', 'an id is empty');
  if (id.length > MAX_ID_LENGTH) {
    throw new SwaygraphError('input', `the id ${quote(id)} is longer than ${MAX_ID_LENGTH} characters`);
  }
  return `${platform}:${id.toWellFormed()}`;
}

/** Handles ignore case, so `@Ada` and `@ada` are one user. */
export function userKeyOf(platform: string, id: string): string {
  return keyOf(platform, id.startsWith('@') ? id.toLowerCase() : id);
}

export function platformOf(key: string): string {
  return key.slice(0, key.indexOf(':'));
}

export function idOf(key: string): string {
  return key.slice(key.indexOf(':') + 1);
}

/** Whether the user is known by handle alone. */
export function isHandleKey(key: string): boolean {
  return key[key.indexOf(':') + 1] === '@';
}

/** The key that the user would have if only their handle were known. */
export function handleKeyOf(key: string, handle: string): string {
  return `${platformOf(key)}:@${handle.toLowerCase()}`;
}

/** Code-unit order. Neo4j's differs only between U+E000 to U+FFFF and what lies above them. */
export function compareKeys(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** How the keys of a user's posts begin, where they name their author, as on Bluesky. */
export function postPrefixOf(userKey: string): string {
  return `${platformOf(userKey)}:at://${idOf(userKey)}/`;
}

export function impliedAuthorOf(postKey: string): string | undefined {
  const [, platform, id] = /^([^:]+):at:\/\/([^/]+)\//.exec(postKey) ?? [];
  return id && `${platform}:${id}`;
}
