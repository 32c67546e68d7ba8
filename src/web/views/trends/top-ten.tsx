import { counted, formatCount } from '../../../output/display.ts';
import { Bar } from '../../components/bar.tsx';
import { movement } from '../../components/discount.tsx';
import { choose } from '../../lib/choose.ts';
import { Sparkline } from './sparkline.tsx';
import { type AnyTrend, subjectOf, titleOf } from './subject.ts';
import { useSliding } from './use-sliding.ts';

export function TopTen({ trends, chosen }: { trends: AnyTrend[]; chosen?: AnyTrend }) {
  const list = useSliding();
  return (
    <ol ref={list} class="top-ten">
      {trends.map((trend, at) => {
        const { moved, score, accounts, expected, history } = trend;
        return (
          <li key={subjectOf(trend)}>
            <button
              type="button"
              aria-pressed={trend === chosen}
              onClick={() => choose(subjectOf(trend), '.trend')}
            >
              <span class="rank">{at + 1}</span>
              <strong class="name clipped">{titleOf(trend)}</strong>
              <small class="detail clipped">
                {movement(moved)}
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
