// A program that outlives a killed import, to stop the importer and delete its copy of the posts.
// Its standard input ends when the command that started it does.
import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';

const CHECK_MS = 1000;

const [folder] = process.argv.slice(2);
await text(process.stdin);
// The study may be dropped while this waits for the dead command's lock.
setInterval(() => existsSync(folder) || process.exit(), CHECK_MS).unref();
const { clearDraft, hasReplaced } = await import('./draft.ts');
if (hasReplaced(folder)) {
  const { withServerLock } = await import('./lock.ts');
  await withServerLock(folder, () => clearDraft(folder));
} else await clearDraft(folder);
