import { degreeOf, rowOf } from '../../corpus/adjacency.ts';
import { derived } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { domainsOf } from '../query/hosts.ts';
import { pageKey } from './pages.ts';
import { postsOf, type Topic } from './topic.ts';
import { keepTargets, type Usage } from './usage.ts';

/** What `urls` ranks: links, pages or domains, numbered in the order of their names. */
export interface LinkGroups {
  count: number;
  /** From a link to its group. Undefined when each link is its own. */
  ofUrl?: Int32Array;
  nameOf(group: number): string;
}

const linkingPosts = derived(({ corpus, posts }: Usage) =>
  keepTargets(posts, (post) => degreeOf(corpus.posts.urls, post)),
);

/** The topic's posts that have a link. */
export function carriersOf(topic: Topic): Int32Array {
  return postsOf(topic, linkingPosts(topic.usage));
}

export function linkGroupsOf(topic: Topic, group?: 'url' | 'page' | 'domain'): LinkGroups {
  const { corpus } = topic.usage;
  if (group === 'domain') {
    const { names, ofUrl } = domainsOf(corpus);
    return { count: names.length, ofUrl, nameOf: (domain) => names[domain] };
  }
  const links = { count: corpus.urls.count, nameOf: (url: number) => stringAt(corpus.urls.keys, url) };
  return group === 'page' ? { ...links, ofUrl: mostUsedForms(topic) } : links;
}

/** For each link of the topic, the link to the same page that the topic uses most. */
function mostUsedForms(topic: Topic): Int32Array {
  const { posts, urls } = topic.usage.corpus;
  const uses = new Int32Array(urls.count);
  for (const post of carriersOf(topic)) for (const url of rowOf(posts.urls, post)) uses[url]++;
  const forms = new Int32Array(urls.count);
  const used = forms.map((_, url) => url).filter((url) => uses[url] > 0);
  const firstForm = new Map<string, number>();
  for (const url of used.sort((a, b) => uses[b] - uses[a] || a - b)) {
    const page = pageKey(stringAt(urls.keys, url));
    forms[url] = firstForm.get(page) ?? url;
    firstForm.set(page, forms[url]);
  }
  return forms;
}
