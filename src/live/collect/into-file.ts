// Native records, appended to a file. Its checkpoints lie beside it in a hidden file, which `import` passes over.
import { type FileHandle, open, readFile, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { corpusFacts } from '../../corpus/to-facts.ts';
import { corpusFromFiles } from '../../dataset/files.ts';
import { messageOf, SwaygraphError } from '../../model/errors.ts';
import { type Destination, noRealIds } from './destination.ts';
import { FilePseudonyms } from './file-pseudonyms.ts';

const STATE_VERSION = 1;

interface State {
  version: number;
  /** The size of the file that the checkpoints speak of. */
  bytes: number;
  /** Set from before a write until after it. */
  isWriting?: boolean;
  /** Every server that has written to it, and an empty name for whatever else has. */
  servers: string[];
  checkpoints: string[];
  /** Until the file says that an account is inactive, it need not say of any that it is active. */
  hidesAccounts?: boolean;
  /** The fingerprint of the key, in a file of pseudonyms. */
  pseudonymKey?: string;
}

/** A file that begins with pseudonyms stays pseudonymous, as a study does. */
export function intoFile(path: string, { pseudonymize = false } = {}): Destination {
  const statePath = join(dirname(path), `.${basename(path)}.collect`);
  let state: State;
  let earlier: string[];
  let pseudonyms: FilePseudonyms | undefined;
  async function save(changes: Partial<State>): Promise<void> {
    state = { ...state, ...changes };
    await writeFile(`${statePath}.new`, JSON.stringify(state), { mode: 0o600 });
    await rename(`${statePath}.new`, statePath);
  }
  async function withFile(work: (file: FileHandle) => Promise<unknown>): Promise<void> {
    try {
      const file = await open(path, 'a+');
      await work(file).finally(() => file.close());
    } catch (error) {
      throw new SwaygraphError('conflict', `${path}: ${messageOf(error)}`);
    }
  }

  return {
    async open({ server }) {
      await withFile(async (file) => {
        state = await stateOf(file, await readFile(statePath, 'utf8').catch(() => undefined));
        if (pseudonymize || state.pseudonymKey) pseudonyms = new FilePseudonyms();
        const pseudonymKey = pseudonyms?.fingerprint;
        if (state.bytes > 0 && state.pseudonymKey !== pseudonymKey)
          throw new Error(`it holds ${state.pseudonymKey ? 'the pseudonyms of another key' : 'real names'}.`);
        await save({ servers: [...new Set([...state.servers, server])], pseudonymKey });
      });
      earlier = state.checkpoints;
      return earlier;
    },
    async write(batch, checkpoint) {
      const records = pseudonyms?.recordsOf(batch.facts) ?? batch.records;
      await withFile(async (file) => {
        const hidesAccounts =
          state.hidesAccounts || records.some((record) => record.type === 'account' && !record.active);
        const needed = hidesAccounts ? records : records.filter(({ type }) => type !== 'account');
        await save({ isWriting: true, hidesAccounts });
        await file.appendFile(needed.map((record) => `${JSON.stringify(record)}\n`).join(''));
        await file.datasync();
        await save({
          isWriting: false,
          bytes: (await file.stat()).size,
          checkpoints: [...earlier, checkpoint],
        });
      });
      return [];
    },
    async held() {
      if (pseudonyms) throw noRealIds('file');
      return {
        facts: state.bytes > 0 ? corpusFacts(await corpusFromFiles([path])) : [],
        isFromHere: () => state.servers.length === 1,
      };
    },
  };
}

/** Takes back a write that was cut off. A file that has shrunk is another file, and is collected anew. */
async function stateOf(file: FileHandle, text: string | undefined): Promise<State> {
  const saved: State | undefined = text === undefined ? undefined : JSON.parse(text);
  if (saved && saved.version > STATE_VERSION)
    throw new Error('a later swaygraph wrote it. Upgrade swaygraph.');
  if (saved?.isWriting && (await file.stat()).size > saved.bytes) await file.truncate(saved.bytes);
  const { size } = await file.stat();
  if (saved && size === saved.bytes) return { ...saved, isWriting: false };
  const byteAt = async (position: number) =>
    String((await file.read(Buffer.alloc(1), 0, 1, position)).buffer);
  if (size > 0 && `${await byteAt(0)}${await byteAt(size - 1)}` !== '{\n')
    throw new Error('it holds something other than JSON Lines, so nothing is added to it.');
  const { checkpoints = [], pseudonymKey } = (saved && size > saved.bytes ? saved : {}) as Partial<State>;
  return { version: STATE_VERSION, bytes: size, servers: size > 0 ? [''] : [], checkpoints, pseudonymKey };
}
