// A second reading of each tool's export, by fixed paths and with none of the product's code.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

function textOf(path) {
  const bytes = readFileSync(path);
  return (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().replace(/^\ufeff/, '');
}

function parse(json) {
  return JSON.parse(
    json.replace(/"(?:[^"\\]|\\.)*"|(?<![\d.])(\d{16,})(?![\d.])/g, (all, long) =>
      long ? `"${long}"` : all,
    ),
  );
}

const json = (path) => parse(textOf(path).replace(/^window\S+ = /, ''));
const lines = (path) =>
  textOf(path)
    .split('\n')
    .filter((line) => line.trimEnd().endsWith('}'))
    .map(parse);

function table(path, headerRow = 0) {
  const rows = [[]];
  for (const [, quoted, bare, end] of textOf(path).matchAll(
    /(?:"([^"]*(?:""[^"]*)*)"|([^,\r\n]*))(,|\r*\n|$)/g,
  )) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? bare);
    if (end !== ',') rows.push([]);
  }
  const [header, ...body] = rows.slice(headerRow);
  const whole = body.filter(({ length }) => length >= header.length);
  return whole.map((cells) =>
    Object.fromEntries(
      header.map((name, at) => [name, cells[at] === '' || cells[at] === 'NA' ? undefined : cells[at]]),
    ),
  );
}

/** Stands for a link whose target the file names only by its words or by a rounded id. */
export const SOME_POST = Symbol('some post');

const number = (value) => (value === undefined || value === null ? undefined : Number(value));
const at = (handle) => (handle && handle !== '[deleted]' ? `@${handle.toLowerCase()}` : undefined);
const time = Date.parse;
const idInLink = (url) => /status(?:es)?\/(\d+)/.exec(url ?? '')?.[1];

/** A repost has no counts, parent or quote of its own. */
function post(id, author, timeMs, likes, reposts, { replyTo, repostOf, quoteOf } = {}) {
  if (repostOf) return { id, author, timeMs, repostOf };
  const counts = { likes: number(likes), reposts: number(reposts) };
  return { id, author, timeMs, ...counts, replyTo: replyTo ?? undefined, quoteOf: quoteOf ?? undefined };
}

const byWords = (text, replyTo) => (/^RT @\w+:/.test(text) && !replyTo ? SOME_POST : undefined);

function v1(status, author = status.user?.id_str ?? status.user_id_str) {
  const replyTo = status.in_reply_to_status_id_str;
  const repostOf = status.retweeted_status?.id_str ?? byWords(status.full_text ?? status.text, replyTo);
  const links = { replyTo, repostOf, quoteOf: status.quoted_status_id_str };
  return post(
    status.id_str,
    author,
    time(status.created_at),
    status.favorite_count,
    status.retweet_count,
    links,
  );
}

function v2({ id, author_id, created_at, public_metrics: counts, referenced_tweets: references = [] }) {
  const [replyTo, repostOf, quoteOf] = ['replied_to', 'retweeted', 'quoted'].map(
    (kind) => references.find(({ type }) => type === kind)?.id,
  );
  return post(id, author_id, time(created_at), counts?.like_count, counts?.retweet_count, {
    replyTo,
    repostOf,
    quoteOf,
  });
}

function web(result) {
  const { legacy, rest_id } = result.tweet ?? result;
  const original = legacy.retweeted_status_result?.result;
  return v1({
    ...legacy,
    id_str: rest_id,
    retweeted_status: original && { id_str: (original.tweet ?? original).rest_id },
  });
}

function bluesky(uri, record, likes, reposts, seenMs = Infinity) {
  const quoted = record.embed?.record?.uri ?? record.embed?.record?.record?.uri;
  const links = {
    replyTo: record.reply?.parent.uri,
    repostOf: record.subject?.uri,
    quoteOf: quoted?.includes('feed.post') ? quoted : undefined,
  };
  const claimedMs = time(record.createdAt ?? record.created_at);
  return post(
    uri,
    uri.split('/')[2],
    claimedMs > seenMs + 120_000 ? Math.floor(seenMs) : claimedMs,
    likes,
    reposts,
    links,
  );
}

const view = (v) =>
  bluesky(
    v.uri,
    v.record,
    v.likeCount ?? v.like_count,
    v.repostCount ?? v.repost_count,
    time(v.indexedAt ?? v.indexed_at),
  );
const thread = (node) => [...(node.post ? [view(node.post)] : []), ...(node.replies ?? []).flatMap(thread)];

function toot({ id, account, created_at, favourites_count, reblogs_count, in_reply_to_id }) {
  const author = account.acct.includes('@') ? account.acct : `${account.acct}@${new URL(account.url).host}`;
  return post(id, author.toLowerCase(), time(created_at), favourites_count, reblogs_count, {
    replyTo: in_reply_to_id,
  });
}

function reddit(kind, { id, author, created_utc, score, crosspost_parent }, replyTo) {
  return post(`${kind}_${id}`, at(author), Number(created_utc) * 1000, Math.max(score, 0), undefined, {
    replyTo,
    quoteOf: crosspost_parent,
  });
}

function listing(thing) {
  if (Array.isArray(thing)) return thing.flatMap(listing);
  if (thing.kind === 'Listing') return listing(thing.data.children);
  return /^t[13]$/.test(thing.kind)
    ? [reddit(thing.kind, thing.data, thing.data.parent_id), ...listing(thing.data.replies || [])]
    : [];
}

function tags(row) {
  const replyTo = row.in_reply_to_status_id_str;
  const links = { replyTo, repostOf: byWords(row.text, replyTo) };
  return post(
    idInLink(row.status_url),
    row.from_user_id_str.replace(/\.0$/, ''),
    time(row.created_at),
    undefined,
    undefined,
    links,
  );
}

const jetstream = ({ did, time_us, commit }) =>
  commit?.record && /feed\.(?:re)?post$/.test(commit.collection)
    ? bluesky(
        `at://${did}/${commit.collection}/${commit.rkey}`,
        commit.record,
        undefined,
        undefined,
        time_us / 1000,
      )
    : [];

/** For each file, its posts. One with no `id` has none in the file. */
export const READINGS = {
  'api-v1/full_text-array.json': (path) => json(path).map((status) => v1(status)),
  'api-v1/twut.jsonl': (path) => lines(path).map((status) => v1(status)),
  'api-v2-pages/brexit.jsonl': (path) => lines(path).flatMap(({ data }) => data.map(v2)),
  'api-v2-pages/pretty-page.json': (path) => json(path).data.map(v2),
  'api-v2-pages/stream-with-error.jsonl': (path) => lines(path).flatMap(({ data }) => (data ? v2(data) : [])),
  'apify/tweets.json.gz': (path) =>
    json(path).map((t) =>
      post(t.id, t.author.id, time(t.createdAt), t.likeCount, t.retweetCount, {
        replyTo: t.inReplyToId,
        quoteOf: t.quoteId,
      }),
    ),
  'atproto-python/thread.json.gz': (path) => thread(json(path)),
  'bluesky-csv/posts.csv.gz': (path) =>
    table(path).map((row) =>
      post(undefined, row.DID, time(row.CreatedAt), row.LikeCount, row.RepostCount, {
        replyTo: row['Parent DID'] && SOME_POST,
      }),
    ),
  'bluesky-jetstream/production.jsonl': (path) => lines(path).flatMap(jetstream),
  'bluesky-search/atrrr.json': (path) => json(path).posts.map(view),
  'bluesky-thread/post-reveal.json': (path) => thread(json(path).thread),
  'kaggle-csv/financial-rounded-ids.csv': (path) =>
    table(path).map((row) =>
      post(undefined, at(row.source), time(row.timestamp), undefined, undefined, {
        repostOf: byWords(row.text),
      }),
    ),
  'kaggle-csv/grammys.csv': (path) =>
    table(path).map((row) => post(undefined, at(row.user_name.trim().replace(/^@/, '')), time(row.date))),
  'mastodon-context/rtoot.json': (path) => Object.values(json(path)).flat().map(toot),
  'mastodon-statuses/rtoot-hashtag.json': (path) => json(path).map(toot),
  'mastodon-statuses/rtoot-public.json': (path) => json(path).map(toot),
  'nodexl/edges.csv.gz': (path) =>
    table(path, 1).map((row) => {
      const timeMs = time(row['Tweet Date (UTC)'].replace(/(\d+)\/(\d+)\/(\d+) (.*)/, '$3-$2-$1T$4Z'));
      const replyTo = row['In-Reply-To Tweet ID'];
      return post(row['Imported ID'], at(row['Vertex 1']), timeMs, undefined, undefined, {
        replyTo,
        repostOf: byWords(row.Tweet, replyTo),
      });
    }),
  'other-csv/twitteR-aeetmed.csv': (path) =>
    table(path).map((row) =>
      post(row.id, at(row.screenName), time(row.created), row.favoriteCount, row.retweetCount, {
        replyTo: row.replyToSID,
        repostOf: row.isRetweet === 'TRUE' && SOME_POST,
      }),
    ),
  'praw/comments.csv.gz': (path) =>
    table(path).map((row) =>
      reddit('t1', row, `${row.parent_id === row.post_id ? 't3' : 't1'}_${row.parent_id}`),
    ),
  'praw/posts.csv.gz': (path) => table(path).map((row) => reddit('t3', row)),
  'reddit-kaggle/posts.csv.gz': (path) =>
    table(path).map((row) => reddit(row.url ? 't3' : 't1', { ...row, created_utc: row.created })),
  'reddit-listing/praw.json': (path) => listing(json(path)),
  'reddit-pushshift/comments.ndjson': (path) =>
    lines(path).map((thing) => reddit('t1', thing, thing.parent_id)),
  'reddit-pushshift/submissions.ndjson': (path) => lines(path).map((thing) => reddit('t3', thing)),
  'rtweet-csv/ccss.csv': (path) =>
    table(path).map((row) =>
      post(row.status_id, row.user_id, time(row.created_at), row.favorite_count, row.retweet_count, {
        replyTo: row.reply_to_status_id,
        repostOf: row.retweet_status_id,
        quoteOf: row.quoted_status_id,
      }),
    ),
  'snscrape/hansheng.jsonl': (path) =>
    lines(path).map((t) =>
      post(t.id, String(t.user.id), time(t.date), t.likeCount, t.retweetCount, {
        replyTo: t.inReplyToTweetId,
        quoteOf: t.quotedTweet?.id,
      }),
    ),
  'snscrape/pandas-python-repr.csv': (path) =>
    table(path).map((row) =>
      post(row.id, /'id': (\d+)/.exec(row.user)[1], time(row.date), row.likeCount, row.retweetCount, {
        replyTo: row.inReplyToTweetId && SOME_POST,
        quoteOf: idInLink(row.quotedTweet),
      }),
    ),
  'tags/cometlanding.csv': (path) => table(path).map(tags),
  'tags/lak13.csv': (path) => table(path).map(tags),
  'twarc-csv/dfw_bro.csv': (path) =>
    table(path).map((row) => {
      const [replyTo, repostOf, quoteOf] = ['replied_to', 'retweeted', 'quoted'].map(
        (kind) => row[`referenced_tweets.${kind}.id`],
      );
      return post(
        row.id,
        row.author_id,
        time(row.created_at),
        row['public_metrics.like_count'],
        row['public_metrics.retweet_count'],
        { replyTo, repostOf, quoteOf },
      );
    }),
  'twarc-csv/dfw_bro.source.jsonl': (path) => lines(path).flatMap(({ data }) => data.map(v2)),
  'twarc2-flat/flat.jsonl': (path) => lines(path).map(v2),
  'twint/tweets.csv.gz': (path) =>
    table(path).map((row) =>
      post(
        row.id,
        row.user_id,
        time(`${row.date} ${row.time} ${row.timezone}`),
        row.likes_count,
        row.retweets_count,
        { quoteOf: idInLink(row.quote_url), repostOf: row.retweet === 'True' && SOME_POST },
      ),
    ),
  'x-archive/tweets.js': (path) => json(path).map(({ tweet }) => v1(tweet, 'archive-owner')),
  'x-graphql/search.json.gz': (path) =>
    json(path).data.search_by_raw_query.search_timeline.timeline.instructions[0].entries.flatMap(
      ({ content }) =>
        content.itemContent?.tweet_results ? web(content.itemContent.tweet_results.result) : [],
    ),
  'zeeschuimer/2023.ndjson': (path) => lines(path).map(({ data }) => web(data)),
  'zeeschuimer/2026.ndjson': (path) => lines(path).map(({ data }) => web(data)),
};

export const followedIn = (path) => json(path).map(({ following }) => following.accountId);
