import type { ComponentChildren } from 'preact';
import type { PostRow } from '../../analyses/report.ts';
import { counted, formatDay, formatMinute } from '../../output/display.ts';
import type { Entity } from '../lib/text-pieces.ts';
import { PostText } from './post-text.tsx';
import { UserLink } from './user-link.tsx';

interface Props {
  post: Pick<PostRow, 'author' | 'createdAt' | 'text'> & Partial<PostRow> & { entities?: Entity[] };
  showsTime?: boolean;
  /** Shown at the end of the line above the text. */
  children?: ComponentChildren;
}

export function Post({ post, showsTime, children }: Props) {
  const { author, createdAt, text, likes, reposts, entities } = post;
  return (
    <article class="post">
      <header>
        <UserLink user={author} />
        {createdAt && (
          <time dateTime={createdAt} title={formatMinute(createdAt)}>
            {showsTime ? formatMinute(createdAt) : formatDay(createdAt)}
          </time>
        )}
        {likes ? <span>{counted(likes, 'like')}</span> : null}
        {reposts ? <span>{counted(reposts, 'repost')}</span> : null}
        {children}
      </header>
      <PostText text={text} entities={entities} />
    </article>
  );
}
