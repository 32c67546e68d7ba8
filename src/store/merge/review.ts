import type { LinkType } from '../read.ts';

export type Keep = <T extends { imports?: number[] }>(sighting: T) => T | undefined;

/** Stored things that are to be settled again, though no new sighting names them. */
export class Review {
  readonly users = new Set<string>();
  readonly posts = new Set<string>();
  /** By the keys that the network gave them. */
  readonly linkKeys = { follow: new Set<string>(), like: new Set<string>() };
  readonly links: Record<LinkType, [from: string, to: string][]> = { follow: [], like: [], answer: [] };
  /** What stays of a stored sighting. */
  readonly keep: Keep;

  constructor(keep: Keep = (sighting) => sighting) {
    this.keep = keep;
  }

  add(target: 'user' | 'post' | 'follow' | 'like', key: string): void {
    ({ ...this.linkKeys, user: this.users, post: this.posts })[target].add(key);
  }
}
