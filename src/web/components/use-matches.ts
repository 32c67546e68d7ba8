import type { UsersReport } from '../../analyses/overview/schemas.ts';
import type { HashtagsReport } from '../../analyses/topics/schemas.ts';
import { counted, nameOf } from '../../output/display.ts';
import { useAnswer } from '../api/use-answer.ts';
import { topicAddress, userAddress } from '../lib/addresses.ts';

export interface Match {
  to: string;
  name: string;
  detail: string;
}

/** The hashtags and users that begin like the text. A leading # or @ asks for one kind. */
export function useMatches(text: string, isWanted: boolean) {
  const query = text.trim().replace(/^[#@]/, '');
  const wantsHashtags = isWanted && !text.startsWith('@');
  const wantsUsers = isWanted && text !== '' && !text.startsWith('#');
  const limit = wantsHashtags && wantsUsers ? 5 : 8;
  const hashtags = useAnswer<HashtagsReport>(wantsHashtags ? '/hashtags' : undefined, { query, limit });
  const users = useAnswer<UsersReport>(wantsUsers ? '/users' : undefined, { query, limit });

  const matches: Match[] = [
    ...((wantsHashtags && hashtags.data?.results) || []).map(({ hashtag, label, posts }) => ({
      to: topicAddress(hashtag),
      name: `#${label}`,
      detail: counted(posts, 'post'),
    })),
    ...((wantsUsers && users.data?.results) || []).map((user) => ({
      to: userAddress(user),
      name: nameOf(user),
      detail: counted(user.storedPosts, 'post'),
    })),
  ];
  // Each list ends in near spellings, which must not stand above the other list's true beginnings.
  const begins = ({ name }: Match) => Number(name.slice(1).toLowerCase().startsWith(query.toLowerCase()));
  return {
    matches: matches.sort((a, b) => begins(b) - begins(a)),
    isLoading: (wantsHashtags && hashtags.isLoading) || (wantsUsers && users.isLoading),
    error: hashtags.error ?? users.error,
  };
}
