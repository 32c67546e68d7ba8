import type { UsersReport } from '../../analyses/overview/schemas.ts';
import type { HashtagsReport } from '../../analyses/topics/schemas.ts';
import { counted, nameOf } from '../../output/display.ts';
import { useAnswer } from '../api/use-answer.ts';
import { matching, searchAddress, topicAddress, userAddress } from '../lib/addresses.ts';
import { address } from '../lib/router.ts';

export interface Match {
  to: string;
  name: string;
  detail: string;
}

/** What the text may mean: a query, and the hashtags and users that begin like it. A leading # or @ asks for one kind. */
export function useMatches(typed: string, isWanted: boolean) {
  const text = typed.trim();
  const query = text.replace(/^[#@]/, '');
  const mayBeName = isWanted && /^[^\s"“()*]{0,200}$/.test(query);
  const wantsHashtags = mayBeName && !text.startsWith('@');
  const wantsUsers = mayBeName && text !== '' && !text.startsWith('#');
  const limit = wantsHashtags && wantsUsers ? 4 : 8;
  const hashtags = useAnswer<HashtagsReport>(wantsHashtags ? '/hashtags' : undefined, { query, limit });
  const users = useAnswer<UsersReport>(wantsUsers ? '/users' : undefined, { query, limit });

  // A new search takes the place of the filter's query.
  const names: Match[] = [
    ...((wantsHashtags && hashtags.data?.results) || []).map(({ hashtag, label, posts }) => ({
      to: matching(topicAddress(hashtag), ''),
      name: `#${label}`,
      detail: counted(posts, 'post'),
    })),
    ...((wantsUsers && users.data?.results) || []).map((user) => ({
      to: matching(userAddress(user), ''),
      name: nameOf(user),
      detail: counted(user.storedPosts, 'post'),
    })),
  ];
  // Each list ends in near spellings, which must not stand above the other list's true beginnings.
  const begins = ({ name }: Match) => Number(name.slice(1).toLowerCase().startsWith(query.toLowerCase()));
  names.sort((a, b) => begins(b) - begins(a));
  const hashtag = names.filter(({ name }) => name.toLowerCase() === `#${text.toLowerCase()}`);
  const first = query === text ? hashtag : names;
  const queries = query === '' ? [] : queryMatches(text, hashtag.length > 0);
  return {
    matches: [...first, ...queries, ...names.filter((name) => !first.includes(name))],
    isLoading: (wantsHashtags && hashtags.isLoading) || (wantsUsers && users.isLoading),
    error: hashtags.error ?? users.error,
  };
}

/** As a topic, a word that is also a hashtag means that hashtag unless it is quoted. */
function queryMatches(text: string, isHashtagToo: boolean): Match[] {
  const here = new URL(address.value);
  here.searchParams.set('match', text);
  return [
    { to: searchAddress(isHashtagToo ? `"${text}"` : text), name: text, detail: 'posts that match' },
    { to: here.pathname + here.search, name: text, detail: 'filter this view' },
  ];
}
