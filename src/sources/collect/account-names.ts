const PROFILE_ADDRESS = /^https?:\/\/([^/]+)\/(?:profile\/|u\/|user\/)?(@?)([^/?#]+)/i;

/** The name that a network takes, from `@ada`, `u/ada` or the address of a profile. */
export function accountName(typed: string): string {
  const [, host, at, name] = PROFILE_ADDRESS.exec(typed) ?? [];
  if (name) return (at && !name.includes('@') ? `${name}@${host}` : name).toLowerCase();
  return typed.replace(/^(?:@|\/?u\/)/, '').toLowerCase();
}
