import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { parseOptions } from '../../model/options.ts';
import { parseQuery } from '../../model/query/parse.ts';
import { type Term, termsOf } from '../../model/query/tree.ts';
import { unspacedRun } from '../../model/query/words.ts';
import { optionHint } from '../../model/wording.ts';
import { visibleOriginals } from '../filter.ts';
import { mostlyPlainUses } from '../topics/plain-uses.ts';
import { SIMILARITY_PRESETS } from '../topics/presets.ts';
import { describeTopic, postsOf, type Topic, topicOf } from '../topics/topic.ts';
import { distinguishingTerms } from './distinguishing.ts';
import { type TermsOptions, type TermsReport, termsOptions } from './schemas.ts';

/** The words, phrases and hashtags that set a topic apart from the other posts. */
export function terms(corpus: Corpus, input: TermsOptions): TermsReport {
  const options = parseOptions(termsOptions, input);
  const topic = topicOf(corpus, { ...options, ...SIMILARITY_PRESETS.default }, 'terms');
  const described = describeTopic(topic);
  const own: Term[] = topic.query
    ? termsOf(parseQuery(topic.query))
    : described.topic.map(({ hashtag }) => ({ kind: 'hashtag', value: hashtag }));
  const posts = postsOf(topic);
  const results = distinguishingTerms(corpus, posts, {
    limit: options.limit,
    minAccounts: options.minAccounts,
    filter: options,
    excludes: (name) => own.some((term) => isPartOf(name.replace(/^#/, ''), term)),
  });
  const word = results.length === 0 ? plainWordOf(topic, options.tag) : undefined;
  if (word) {
    const report = terms(corpus, { ...options, tag: `"${word}"` });
    const why = `#${word} has too few posts to tell, so these are the terms of all posts with the word.`;
    return { ...report, options, warnings: [why, ...report.warnings] };
  }
  const warnings = [...topic.warnings];
  if (results.length === 0 && posts.length > 0) {
    warnings.push(
      posts.length === visibleOriginals(corpus, options).length
        ? 'Every post is in the topic, so there is nothing to compare it with. Try a narrower one.'
        : `No term of ${options.minAccounts} accounts sets this topic apart. Try a wider one, or a lower ${optionHint('minAccounts')}.`,
    );
  }
  return { results, ...described, total: posts.length, options, warnings };
}

/** The word of a hashtag that was typed without `#`, and is mostly written so. */
function plainWordOf({ usage, tags: [tag], query }: Topic, typed: string): string | undefined {
  const isPlain = query === undefined && !/[#＃]/.test(typed) && mostlyPlainUses(usage, tag);
  return isPlain ? stringAt(usage.corpus.hashtags.keys, tag) : undefined;
}

function isPartOf(word: string, term: Term): boolean {
  if (term.kind === 'hashtag') return word === term.value;
  if (term.kind === 'text') {
    const isWithin = unspacedRun(word) ? term.value.includes(word) : term.value.split(/\W+/).includes(word);
    return isWithin || word.includes(term.value);
  }
  if (term.kind !== 'words') return false;
  return term.words.includes(word) || (term.prefix && word.startsWith(term.words[term.words.length - 1]));
}
