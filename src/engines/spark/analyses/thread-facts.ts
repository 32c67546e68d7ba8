import { type Fact, Presence } from '../../../model/facts.ts';
import { STANCES, type Stance } from '../../../model/records.ts';
import type { Job } from '../job.ts';
import type { PostCells } from './analysis.ts';

/** A row of sql/discussions/thread-posts.sql. */
interface ThreadPost extends PostCells {
  presence: string | null;
  followers: number | null;
  mentions: string[] | null;
  replyTo: string | null;
  thread: string | null;
  repostOf: string | null;
  originalLang: string | null;
  stance: string | null;
  weight: number | null;
  properties: string | null;
  answers: { target: string; stance: string | null }[] | null;
}

const NO_ENTITIES = { hashtags: [], urls: [], mentions: [] };

/** All that judging the chosen discussions needs. */
export async function* threadFacts(job: Job): AsyncGenerator<Fact[]> {
  for await (const rows of job.batches<ThreadPost>('thread_posts')) yield rows.flatMap(factsOf);
}

function factsOf(row: ThreadPost): Fact[] {
  const { key, author, repostOf, originalLang } = row;
  const facts: Fact[] = [
    {
      type: 'post',
      key,
      presence: row.presence === 'placeholder' ? Presence.placeholder : Presence.full,
      author: author ?? undefined,
      timeMs: row.timeMs ?? undefined,
      text: row.text ?? undefined,
      lang: row.lang ?? undefined,
      likes: row.likes,
      reposts: row.reposts,
      ...NO_ENTITIES,
      mentions: row.mentions ?? [],
      replyTo: row.replyTo ?? undefined,
      thread: row.thread ?? undefined,
      repostOf: repostOf ?? undefined,
      stance: stanceOf(row.stance),
      weight: row.weight ?? undefined,
      properties: row.properties ?? undefined,
      labels: row.labels ?? undefined,
    },
  ];
  if (author)
    facts.push({
      type: 'user',
      key: author,
      handle: row.handle ?? undefined,
      followers: row.followers ?? undefined,
    });
  // The filter reads a repost's language from its original.
  if (repostOf && originalLang)
    facts.push({
      type: 'post',
      key: repostOf,
      presence: Presence.context,
      lang: originalLang,
      ...NO_ENTITIES,
    });
  for (const { target, stance } of row.answers ?? [])
    facts.push({ type: 'answer', from: key, to: target, stance: stanceOf(stance) ?? 'none' });
  return facts;
}

function stanceOf(text: string | null): Stance | undefined {
  return STANCES.find((stance) => stance === text);
}
