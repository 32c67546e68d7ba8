import type { Filter } from '../../../analyses/filter.ts';
import type { PostRow, Report, RunContext, UserRow } from '../../../analyses/report.ts';
import { idOf, platformOf } from '../../../model/keys.ts';
import { instantOf } from '../../../model/options.ts';
import type { Job } from '../job.ts';

export type Work<Result> = (job: Job) => Promise<Result>;

/** Checks its options at once, so that wrong usage is told without a cluster, and returns the work. */
export type SparkAnalysis = (input: object, context: RunContext) => Work<Report<object, object>>;

/** What sql/tables/visible-posts.sql reads. */
export function filterParameters({ since, until, lang, platform }: Filter): object {
  const timeMs = (text?: string) => (text === undefined ? undefined : instantOf(text));
  return { sinceMs: timeMs(since), untilMs: timeMs(until), lang: lang?.toLowerCase(), platform };
}

export function parametersOf(options: Filter): object {
  return { ...options, ...filterParameters(options) };
}

/** A row of a ranking. Places count from 1. */
export interface Placed {
  place: number;
}

export function inOrder<Row extends Placed>(rows: Row[]): Row[] {
  return rows.sort((a, b) => a.place - b.place);
}

/** Splits the rows of many rankings, and orders each. */
export function rankingsBy<Row extends Placed, Subject>(rows: Row[], subjectOf: (row: Row) => Subject) {
  const rankings = new Map<Subject, Row[]>();
  for (const row of inOrder(rows)) {
    const ranking = rankings.get(subjectOf(row));
    if (ranking) ranking.push(row);
    else rankings.set(subjectOf(row), [row]);
  }
  return rankings;
}

export interface UserCells {
  key: string;
  handle: string | null;
}

export function userRowOf({ key, handle }: UserCells): UserRow {
  return { id: idOf(key), platform: platformOf(key), handle: handle || null };
}

/** A row of sql/tables/post-details.sql. */
export interface PostCells extends UserCells {
  author: string | null;
  timeMs: number | null;
  text: string | null;
  lang: string | null;
  labels: string | null;
  likes: number;
  reposts: number;
}

export function postRowOf({ key, author, handle, timeMs, text, likes, reposts }: PostCells): PostRow {
  return {
    id: idOf(key),
    platform: platformOf(key),
    author: author === null ? null : userRowOf({ key: author, handle }),
    createdAt: timeMs === null ? null : new Date(timeMs).toISOString(),
    text: text || null,
    likes,
    reposts,
  };
}
