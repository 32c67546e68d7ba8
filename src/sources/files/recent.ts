import type { UserRecord } from '../../model/records.ts';
import type { Row } from './tables/cells.ts';

/**
 * What a file said a moment ago. Exports repeat an author on each of their posts and an original on each of
 * its reposts, and saying it again would change nothing in the graph.
 */
export class Recent {
  private readonly users = new Map<string, UserRecord>();
  private readonly originals = new Map<string, Row>();

  knowsUser(user: UserRecord): boolean {
    const known = this.users.get(user.id);
    return (
      known !== undefined &&
      user.platform === known.platform &&
      (user.handle === undefined || user.handle === known.handle) &&
      (user.name === undefined || user.name === known.name) &&
      (user.followers === undefined || user.followers === known.followers) &&
      (user.following === undefined || user.following === known.following) &&
      (user.posts === undefined || user.posts === known.posts)
    );
  }

  addUser(user: UserRecord): void {
    this.users.set(user.id, user);
  }

  /** Whether an earlier repost of this post had the same cells in these columns. */
  knowsOriginal(id: string, row: Row, columns: number[]): boolean {
    const known = this.originals.get(id);
    return known !== undefined && columns.every((column) => row[column] === known[column]);
  }

  addOriginal(id: string, row: Row): void {
    this.originals.set(id, row);
  }

  /** A cell keeps the whole chunk that it was cut from in memory, so this must be called often. */
  clear(): void {
    this.users.clear();
    this.originals.clear();
  }
}
