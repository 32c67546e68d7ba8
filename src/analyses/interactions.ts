import type { Corpus } from '../corpus/corpus.ts';

/** Calls `visit` once for each other user whom the post's author reposted, quoted, answered or mentioned in it. */
export function forEachAddressee({ posts }: Corpus, post: number, visit: (user: number) => void): void {
  const { author, mentions } = posts;
  if (author[post] < 0) return;
  const reposted = posts.repostOf[post] < 0 ? -1 : author[posts.repostOf[post]];
  const quoted = posts.quoteOf[post] < 0 ? -1 : author[posts.quoteOf[post]];
  const answered = posts.replyTo[post] < 0 ? -1 : author[posts.replyTo[post]];
  const own = author[post];
  if (reposted >= 0 && reposted !== own) visit(reposted);
  if (quoted >= 0 && quoted !== own && quoted !== reposted) visit(quoted);
  if (answered >= 0 && answered !== own && answered !== reposted && answered !== quoted) visit(answered);
  for (let edge = mentions.offsets[post]; edge < mentions.offsets[post + 1]; edge++) {
    const user = mentions.targets[edge];
    if (user !== own && user !== reposted && user !== quoted && user !== answered) visit(user);
  }
}
