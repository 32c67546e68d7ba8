import type { PostFact } from './facts.ts';

/**
 * With every field, so that setting one never changes its shape. A spread that gains a field has a hidden class of its
 * own, and `Object.assign` makes a dictionary of so many: either slows all that follows.
 */
export function copyPost(post: PostFact): PostFact {
  return {
    type: post.type,
    key: post.key,
    presence: post.presence,
    author: post.author,
    timeMs: post.timeMs,
    editedMs: post.editedMs,
    text: post.text,
    lang: post.lang,
    likes: post.likes,
    reposts: post.reposts,
    hashtags: post.hashtags,
    urls: post.urls,
    mentions: post.mentions,
    replyTo: post.replyTo,
    repostOf: post.repostOf,
    quoteOf: post.quoteOf,
    thread: post.thread,
    via: post.via,
    forum: post.forum,
    formerKeys: post.formerKeys,
    stance: post.stance,
    weight: post.weight,
    properties: post.properties,
    labels: post.labels,
    imports: post.imports,
    pseudonymKey: post.pseudonymKey,
  } satisfies Record<keyof PostFact, unknown>;
}
