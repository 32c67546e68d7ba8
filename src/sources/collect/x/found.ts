import { identifierOf, objectAt, objectsOf, type Payload } from '../../networks/payload.ts';
import { xV2Records } from '../../networks/x-v2.ts';
import { type Found, foundAmong, mainPost, type NetworkContext } from '../network.ts';

/** Each post of an answer, with only those of the `includes` that belong to it. */
export function foundIn(reply: Payload, context: NetworkContext): Found[] {
  const includes = objectAt(reply.includes);
  return foundAmong(objectsOf(reply.data), context, (post) => {
    const references = objectsOf(post.referenced_tweets ?? post.referenced_posts);
    const tweets = objectsOf(includes.tweets ?? includes.posts).filter(({ id }) =>
      references.some((reference) => reference.id === id),
    );
    const authors = [post, ...tweets].map(({ author_id }) => author_id);
    const users = objectsOf(includes.users).filter(({ id }) => authors.includes(id));
    const records = xV2Records({ data: post, includes: { tweets, users } });
    const own = mainPost(records);
    const isRepost = own?.repostOf !== undefined;
    const hasThread = post.conversation_id !== post.id || objectAt(post.public_metrics).reply_count !== 0;
    return {
      id: String(own?.id),
      timeMs: Date.parse(String(post.created_at)),
      records,
      answered: identifierOf((isRepost ? tweets[0] : post)?.in_reply_to_user_id),
      conversation: hasThread && !isRepost ? identifierOf(post.conversation_id) : undefined,
    };
  });
}
