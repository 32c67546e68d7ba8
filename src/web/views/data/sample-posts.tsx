import { counted, formatMinute, shortened } from '../../../output/display.ts';
import type { FileReport } from '../../../sources/files/report.ts';

const SHOWN = 2;

/** Without links, as nothing in them is stored yet. */
export function SamplePosts({ files }: { files: FileReport[] }) {
  const samples = files.flatMap(({ samples = [] }) => samples).slice(0, SHOWN);
  if (samples.length === 0) return null;
  return (
    <div class="post-list">
      <h3>The first posts, as they would be stored</h3>
      {samples.map(({ id, authorId, createdAt, likes, reposts, text }) => (
        <article key={id} class="post">
          <header>
            <span>{authorId ?? 'No author'}</span>
            <span>{createdAt ? formatMinute(createdAt) : 'No time'}</span>
            {likes !== undefined && <span>{counted(likes, 'like')}</span>}
            {reposts !== undefined && <span>{counted(reposts, 'repost')}</span>}
          </header>
          <p class="post-text" dir="auto">
            {shortened(text ?? 'No text', 280)}
          </p>
        </article>
      ))}
    </div>
  );
}
