import { accessSync, constants, mkdirSync } from 'node:fs';
import { appendFile, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Clock } from '../runtime/clock.ts';
import type { StreamSettings } from './schemas.ts';

const FILE_NAME = /^events-\d{8}T\d{9}Z\.jsonl$/;

/** A stream's events as JSON Lines, in files that are named for the time at which they were begun. */
export class RawFiles {
  private readonly folder: string;
  private readonly settings: StreamSettings;
  private readonly clock: Clock;
  private file?: { path: string; bytes: number; begunMs: number };

  /** A folder that cannot be written to fails here, before any post is read. */
  constructor(folder: string, settings: StreamSettings, clock: Clock) {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    this.folder = folder;
    this.settings = settings;
    this.clock = clock;
  }

  async append(events: string[]): Promise<void> {
    if (events.length === 0) return;
    // In JSON a line end can only be white space.
    const text = events.map((event) => `${event.replace(/[\r\n]/g, ' ')}\n`).join('');
    const file =
      this.file && this.file.bytes < this.settings.rawMb * 2 ** 20 ? this.file : await this.begin();
    await appendFile(file.path, text, { mode: 0o600 });
    file.bytes += Buffer.byteLength(text);
  }

  private async begin(): Promise<NonNullable<RawFiles['file']>> {
    const earlier = (await readdir(this.folder)).filter((name) => FILE_NAME.test(name)).sort();
    const surplus = earlier.length + 1 - (this.settings.rawFiles ?? Number.POSITIVE_INFINITY);
    for (const name of earlier.slice(0, Math.max(0, surplus))) await rm(join(this.folder, name));
    const begunMs = Math.max(this.clock.nowMs(), (this.file?.begunMs ?? 0) + 1);
    const name = `events-${new Date(begunMs).toISOString().replace(/[-:.]/g, '')}.jsonl`;
    this.file = { path: join(this.folder, name), bytes: 0, begunMs };
    return this.file;
  }
}
