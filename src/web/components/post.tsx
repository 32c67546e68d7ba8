import type { ComponentChildren } from 'preact';
import type { LinkedPostRow } from '../../analyses/posts/schemas.ts';
import type { PostRow } from '../../analyses/report.ts';
import { counted, formatDay, formatMinute, platformName } from '../../output/display.ts';
import { cascadeAddress } from '../lib/addresses.ts';
import type { Entity } from '../lib/text-pieces.ts';
import { Link } from './link.tsx';
import { OutsideLink } from './outside-link.tsx';
import { PostText } from './post-text.tsx';
import { UserLink } from './user-link.tsx';

interface Props {
  post: PostRow & Partial<LinkedPostRow> & { entities?: Entity[] };
  showsTime?: boolean;
  /** Shown at the end of the line above the text. */
  children?: ComponentChildren;
}

export function Post({ post, showsTime, children }: Props) {
  const { id, platform, author, createdAt, text, likes, reposts, link, entities } = post;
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
        {reposts ? (
          <Link to={cascadeAddress({ id, platform })} title="How it spread">
            {counted(reposts, 'repost')}
          </Link>
        ) : null}
        {link && <OutsideLink url={link}>On {platformName(platform)}</OutsideLink>}
        {children}
      </header>
      <PostText text={text} entities={entities} />
    </article>
  );
}
