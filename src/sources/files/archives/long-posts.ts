// An X archive cuts a long post in `tweets.js`, and keeps the whole in `note-tweet.js` under another id.
import { dirname } from 'node:path';
import { SwaygraphError } from '../../../model/errors.ts';
import { objectAt, objectsOf, type Payload, stringOf, unescapeText } from '../../networks/payload.ts';
import { parseJson } from '../json/parse.ts';
import { MAX_VALUE_CHARACTERS } from '../limits.ts';
import type { Reading } from '../reading.ts';
import type { Run } from '../run.ts';
import { smallFileBeside } from './owner.ts';

/** By the second in which each was written. */
type Notes = Map<number, Payload[]>;

const COMPARED_CHARACTERS = 20;
const notesByRun = new WeakMap<Run, Map<string, Notes>>();

function notesOf(reading: Reading, onFirstUse?: (notes: Notes) => void): Notes {
  const byFolder = notesByRun.get(reading.run) ?? new Map<string, Notes>();
  notesByRun.set(reading.run, byFolder);
  const folder = dirname(reading.report.file);
  const known = byFolder.get(folder);
  if (known) return known;
  const notes: Notes = new Map();
  byFolder.set(folder, notes);
  onFirstUse?.(notes);
  return notes;
}

function secondOf(time: unknown): number {
  return Math.floor(Date.parse(stringOf(time) ?? '') / 1000);
}

function keep(notes: Notes, note: Payload): void {
  const second = secondOf(note.createdAt);
  notes.set(second, [...(notes.get(second) ?? []), objectAt(note.core)]);
}

export function keepLongPost(reading: Reading, note: Payload): void {
  keep(notesOf(reading), note);
}

/** For `tweets.js` named on its own. */
function keepThoseOnDisk(reading: Reading, notes: Notes): void {
  const script = smallFileBeside(reading, 'note-tweet.js', MAX_VALUE_CHARACTERS);
  try {
    for (const { noteTweet } of objectsOf(script && parseJson(script.slice(script.indexOf('[')))))
      keep(notes, objectAt(noteTweet));
  } catch (error) {
    if (!(error instanceof SwaygraphError)) throw error;
    reading.warn(`long posts stay cut, since note-tweet.js is ${error.message}`);
  }
}

/** The status with its whole text, if a note of the same moment starts with the same words. */
export function withLongText(status: Payload, reading: Reading): Payload {
  const notes = notesOf(reading, (empty) => keepThoseOnDisk(reading, empty));
  if (notes.size === 0) return status;
  const second = secondOf(status.created_at);
  const text = unescapeText(stringOf(status.full_text) ?? '');
  // A reply's note leaves out the handles that the reply starts with.
  const addressed = /^(?:@\w+ )*/.exec(text)?.[0] ?? '';
  const startOf = (words: string) =>
    words
      .replace(/^(?:@\w+ )*/, '')
      .slice(0, COMPARED_CHARACTERS)
      .split('http')[0];
  const note = [0, -1, 1]
    .flatMap((apart) => notes.get(second + apart) ?? [])
    .find((core) => startOf(stringOf(core.text) ?? '') === startOf(text));
  const whole = stringOf(note?.text);
  if (!note || !whole) return status;
  const cut = objectAt(status.entities);
  const known = objectsOf(cut.user_mentions);
  const mentioned = objectsOf(note.mentions).filter(
    ({ screenName }) => !known.some((user) => user.screen_name === screenName),
  );
  const entities = {
    hashtags: note.hashtags,
    urls: objectsOf(note.urls).map(({ expandedUrl, shortUrl }) => ({
      expanded_url: expandedUrl,
      url: shortUrl,
    })),
    user_mentions: [...known, ...mentioned.map(({ screenName }) => ({ screen_name: screenName }))],
  };
  return {
    ...status,
    extended_tweet: { full_text: whole.startsWith('@') ? whole : addressed + whole, entities },
  };
}
