import { ColumnChart } from '../../components/column-chart.tsx';
import { Link } from '../../components/link.tsx';
import { Panel } from '../../components/panel.tsx';
import { Post } from '../../components/post.tsx';
import { keyOf, topicAddress } from '../../lib/addresses.ts';
import { EntityList } from './entity-list.tsx';
import { SentimentBar } from './sentiment-bar.tsx';
import { type AnyTrend, titleOf } from './subject.ts';

const HOUR_MS = 3_600_000;

export function TrendPanel({ trend, isDomain }: { trend: AnyTrend; isDomain: boolean }) {
  const { history, sentiment, entities, recentPosts } = trend;
  const topic = 'hashtag' in trend ? trend.hashtag : isDomain ? `domain:${trend.term}` : `"${trend.term}"`;
  const stepMs = history.length > 1 ? Date.parse(history[1].start) - Date.parse(history[0].start) : HOUR_MS;
  const timed = history.map(({ start, count }) => ({
    start: new Date(start),
    end: new Date(Date.parse(start) + stepMs),
    count,
  }));
  const topicLink = (
    <Link to={topicAddress(topic)} class="button quiet">
      Who leads it?
    </Link>
  );
  return (
    <Panel title={titleOf(trend)} class="trend" action={topicLink}>
      {timed.length > 0 && (
        <div>
          <h3>Posts and reposts over time (UTC)</h3>
          <ColumnChart
            columns={{ timed }}
            description={`Uses over time: ${history.map(({ count }) => count).join(', ')}`}
          />
        </div>
      )}
      <SentimentBar sentiment={sentiment} />
      {entities.length > 0 && <EntityList entities={entities} />}
      <div>
        <h3>Latest posts</h3>
        <div class="post-list">
          {recentPosts.map((post) => (
            <Post key={keyOf(post)} post={post} showsTime>
              {post.sentiment && (
                <span class="sentiment" data-sentiment={post.sentiment}>
                  {post.sentiment}
                </span>
              )}
            </Post>
          ))}
        </div>
      </div>
    </Panel>
  );
}
