import { createHmac } from 'node:crypto';
import { idOf, isHandleKey, platformOf } from '../model/keys.ts';
import { isPersonalUrl } from './personal-links.ts';
import { replaceNames } from './personal-names.ts';

/** Keyed hashes. With the same key, a person has the same pseudonym in every import. */
export class Pseudonyms {
  private readonly secret: string;

  constructor(secret: string) {
    this.secret = secret;
  }

  /** A user known by handle alone gets the pseudonym of that handle, and so still joins its owner. */
  key(key: string): string {
    const platform = platformOf(key);
    return `${platform}:${isHandleKey(key) ? `@${this.handle(platform, idOf(key).slice(1))}` : this.hash(key, 24)}`;
  }

  handle(platform: string, handle: string): string {
    return `u${this.hash(`${platform}:@${handle.toLowerCase()}`, 14)}`;
  }

  text(platform: string, text: string): string {
    return replaceNames(platform, text, this);
  }

  isPersonalUrl(url: string): boolean {
    return isPersonalUrl(url);
  }

  private hash(value: string, digits: number): string {
    return createHmac('sha256', this.secret).update(value).digest('hex').slice(0, digits);
  }
}
