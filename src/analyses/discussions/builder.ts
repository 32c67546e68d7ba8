import { z } from 'zod';
import { indexesWhere } from '../../corpus/arrays.ts';
import { corpusFromRecords } from '../../corpus/builder.ts';
import { quote, SwaygraphError } from '../../model/errors.ts';
import { instantOf, parseOptions, postOption, timeOption } from '../../model/options.ts';
import { type AnswerRecord, type SocialRecord, STANCES, type Stance } from '../../model/records.ts';
import { findPost } from '../lookup.ts';
import { reportDiscussion, resolveThread } from './discussion.ts';
import { judge } from './judge.ts';
import { type DiscussionReport, discussionOptions } from './schemas.ts';
import { threadIndexOf } from './thread-index.ts';
import { threadReader } from './threads.ts';

const count = z.int().min(0).optional();
const stanceSchema = z.enum(STANCES);

const messageSchema = z.strictObject({
  id: postOption,
  /** A handle, which `@handle` in a later text mentions. */
  author: postOption.optional(),
  text: z.string().optional(),
  lang: z.string().optional(),
  createdAt: timeOption.optional(),
  replyTo: postOption.optional(),
  /** Towards `replyTo`; predicted when absent. */
  stance: stanceSchema.optional(),
  /** Replaces the weight that the three counts would give. */
  weight: z.number().optional(),
  followers: count,
  likes: count,
  reposts: count,
});
export type DiscussionMessage = z.input<typeof messageSchema>;

/** Builds one discussion message by message, to be judged at any point. Messages need not be connected. */
export class DiscussionBuilder {
  private readonly messages = new Map<string, DiscussionMessage>();
  private readonly connections = new Map<string, AnswerRecord>();

  add(input: DiscussionMessage): this {
    const message = parseOptions(messageSchema, input);
    if (this.messages.has(message.id)) {
      throw new SwaygraphError('conflict', `The discussion already has a message ${quote(message.id)}.`);
    }
    if (message.stance && !message.replyTo) throw new SwaygraphError('usage', 'stance: needs replyTo');
    if (message.followers && !message.author) throw new SwaygraphError('usage', 'followers: needs author');
    this.messages.set(message.id, message);
    return this;
  }

  /** Sets the stance of one message towards another, in place of any earlier one. */
  connect(fromId: string, toId: string, stance: Stance): this {
    parseOptions(z.object({ stance: stanceSchema }), { stance });
    const from = this.messageNamed(fromId);
    if (from.replyTo === toId && toId !== fromId) from.stance = stance;
    else {
      this.messageNamed(toId);
      this.connections.set(JSON.stringify([fromId, toId]), { type: 'answer', fromId, toId, stance });
    }
    return this;
  }

  judge(input: Omit<z.input<typeof discussionOptions>, 'post'> = {}): DiscussionReport {
    const [first] = this.messages.keys();
    if (first === undefined) throw new SwaygraphError('usage', 'The discussion has no message yet.');
    const options = parseOptions(discussionOptions, { ...input, post: first });
    const corpus = corpusFromRecords(this.records());
    const { parent } = threadIndexOf(corpus);
    const opening = findPost(corpus, `x:${first}`);
    const roots = indexesWhere(parent.length, (post) => parent[post] < 0);
    roots.sort((a, b) => Number(b === opening) - Number(a === opening) || a - b);
    const debate = resolveThread(corpus, threadReader(corpus, options)(roots), options);
    return reportDiscussion(corpus, debate, judge(debate, options), options);
  }

  private *records(): Generator<SocialRecord> {
    for (const { author, followers, createdAt, ...post } of this.messages.values()) {
      const authorId = author && `@${author.replace(/^@/, '')}`;
      if (authorId) yield { type: 'user', id: authorId, followers };
      const time = createdAt && new Date(instantOf(createdAt)).toISOString();
      yield { type: 'post', ...post, authorId, createdAt: time };
    }
    yield* this.connections.values();
  }

  private messageNamed(id: string): DiscussionMessage {
    const message = this.messages.get(id);
    if (!message)
      throw new SwaygraphError('not-found', `The discussion has no message ${quote(String(id))}.`);
    return message;
  }
}
