import { groupBy, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { engagementOf } from '../../corpus/indexes.ts';
import { stringAt } from '../../corpus/strings.ts';
import { idOf, platformOf } from '../../model/keys.ts';
import { parseOptions } from '../../model/options.ts';
import { parseQuery } from '../../model/query/parse.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import { analysisHint } from '../../model/wording.ts';
import { visibleOriginals } from '../filter.ts';
import { describeLinkedPost } from '../posts/links.ts';
import { matchingPosts } from '../query/matching.ts';
import { queryWarnings, whyNoPosts } from '../query/no-match.ts';
import { topOf } from '../ranking.ts';
import type { RunContext } from '../report.ts';
import { ratio } from '../rows.ts';
import { lexiconOf } from '../terms/lexicon.ts';
import { MIN_FEATURE_POSTS, Vocabulary } from './documents.ts';
import { Mixture } from './mixture.ts';
import { type ThemeWords, themeNamer } from './naming.ts';
import { type ThemesOptions, type ThemesReport, themesOptions } from './schemas.ts';

/** Past this, the themes are found on a sample, and the other posts are then given theirs. */
export const MAX_FITTED_POSTS = 100_000;
const ASSIGNED_AT_ONCE = 500_000;

type Settings = ReturnType<typeof themesOptions.parse>;

/** Divides the original posts into themes by their words, with no need of hashtags. */
export function themes(corpus: Corpus, input: ThemesOptions = {}, context: RunContext = {}): ThemesReport {
  const options = parseOptions(themesOptions, input);
  const posts = visibleOriginals(corpus, options);
  const found = findThemes(corpus, posts, options, context);
  if (!found) {
    const read = analysisHint('posts', options.match === undefined ? undefined : { match: options.match });
    const few = `No word is in ${MIN_FEATURE_POSTS} posts, so there are no themes to find. To read the posts, try ${read}.`;
    const warnings = [posts.length === 0 ? whyNoPosts(corpus, options) : few];
    return { results: [], ...(options.assignments && { assignments: [] }), options, warnings };
  }

  const members = groupBy(found.themeOf, options.count, posts);
  const bySize = topOf(Array(options.count).keys(), options.count, (theme) => rowOf(members, theme).length)
    .filter(({ score }) => score > 0)
    .map(({ index }) => index);
  const results = bySize.slice(0, options.limit).map((theme, rank) => ({
    id: rank + 1,
    ...describeTheme(corpus, rowOf(members, theme), posts, found.wordsOf(theme), options),
  }));
  const assign = (post: number, at: number) => {
    const key = stringAt(corpus.posts.keys, post);
    return { id: idOf(key), platform: platformOf(key), theme: bySize.indexOf(found.themeOf[at]) + 1 };
  };
  const warnings = queryWarnings(options.match);
  if (bySize.length < options.count)
    warnings.push(`The posts fell into ${bySize.length} of the ${options.count} themes.`);
  return {
    results,
    ...(options.assignments && { assignments: Array.from(posts, assign) }),
    options,
    warnings,
  };
}

/** Undefined when the posts share no word. */
function findThemes(corpus: Corpus, posts: Int32Array, { count, seed }: Settings, context: RunContext) {
  const random = seededRandom(seed);
  const places = posts.map((_, at) => at);
  if (places.length > MAX_FITTED_POSTS) shuffle(places, random);
  const postsAt = (some: Int32Array) => some.sort().map((at) => posts[at]);
  const sample = postsAt(places.subarray(0, MAX_FITTED_POSTS));
  const vocabulary = new Vocabulary(corpus, sample);
  if (vocabulary.words.length === 0) return undefined;

  const documents = vocabulary.documentsOf(sample);
  const mixture = new Mixture(count, vocabulary.sizes);
  const fitted = mixture.fit(documents, random, context);
  const themeOf = new Int32Array(posts.length);
  for (let at = 0; at < fitted.length; at++) themeOf[places[at]] = fitted[at];
  for (let start = fitted.length; start < places.length; start += ASSIGNED_AT_ONCE) {
    const assigned = mixture.assign(
      vocabulary.documentsOf(postsAt(places.subarray(start, start + ASSIGNED_AT_ONCE))),
    );
    for (let at = 0; at < assigned.length; at++) themeOf[places[start + at]] = assigned[at];
  }
  const spellings = vocabulary.words.map((word) => lexiconOf(corpus).nameOf(word));
  return { themeOf, wordsOf: themeNamer(documents, fitted, spellings, vocabulary.sizes.features) };
}

function describeTheme(
  corpus: Corpus,
  members: Int32Array,
  all: Int32Array,
  { terms, anyOf }: ThemeWords,
  { match, evidence }: Settings,
) {
  // Alone and without quotes, a word might be taken for a hashtag.
  const words = anyOf.length === 1 ? `"${anyOf[0]}"` : anyOf.join(' OR ');
  const matches = words ? matchingPosts(corpus, parseQuery(words)) : new Uint8Array(corpus.posts.count);
  const hits = members.filter((post) => matches[post]);
  const { likes, reposts } = engagementOf(corpus);
  const isAuthor = new Uint8Array(corpus.users.count);
  for (const post of members) isAuthor[corpus.posts.author[post]] = 1;
  return {
    terms,
    posts: members.length,
    accounts: isAuthor.reduce((sum, cell) => sum + cell, 0),
    query: words ? (match === undefined ? words : `(${match}) (${words})`) : null,
    precision: ratio(
      hits.length,
      all.reduce((sum, post) => sum + matches[post], 0),
    ),
    recall: hits.length / members.length,
    topPosts: topOf(words ? hits : members, evidence, (post) => likes[post] + reposts[post]).map(
      ({ index }) => describeLinkedPost(corpus, index),
    ),
  };
}
