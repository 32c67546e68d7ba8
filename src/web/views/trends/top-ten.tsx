import type { Trend } from '../../../analyses/trends/schemas.ts';
import { counted, formatCount } from '../../../output/display.ts';
import { Bar } from '../../components/bar.tsx';
import { choose } from '../../lib/choose.ts';
import { Sparkline } from './sparkline.tsx';
import { useSliding } from './use-sliding.ts';

export function TopTen({ trends, chosen }: { trends: Trend[]; chosen?: Trend }) {
  const list = useSliding();
  return (
    <ol ref={list} class="top-ten">
      {trends.map((trend, at) => {
        const { hashtag, label, score, accounts, expected, history } = trend;
        return (
          <li key={hashtag}>
            <button type="button" aria-pressed={trend === chosen} onClick={() => choose(hashtag, '.trend')}>
              <span class="rank">{at + 1}</span>
              <strong class="name clipped">#{label}</strong>
              <small class="detail clipped">
                {accounts > 0 && counted(accounts, 'account')}
                {expected !== undefined && `, usually ${formatCount(expected)}`}
              </small>
              <Sparkline counts={history.map(({ count }) => count)} />
              <Bar
                parts={[{ name: 'Score', value: score, colour: 'series-1' }]}
                max={trends[0].score}
                format={formatCount}
              />
              <span class="value">{formatCount(score)}</span>
            </button>
          </li>
        );
      })}
    </ol>
  );
}
