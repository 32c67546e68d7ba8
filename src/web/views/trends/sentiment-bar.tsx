import type { Trend } from '../../../analyses/trends/schemas.ts';
import { counted, formatShare } from '../../../output/display.ts';
import { Bar } from '../../components/bar.tsx';
import { Legend } from '../../components/legend.tsx';

const TONES = ['negative', 'neutral', 'positive'] as const;

export function SentimentBar({ sentiment }: Pick<Trend, 'sentiment'>) {
  if (!sentiment) return <p class="hint">No sentiment: the model does not know these posts’ language.</p>;
  const parts = TONES.map((tone) => ({ name: tone, value: sentiment[tone], colour: tone }));
  return (
    <div class="sentiment-bar">
      <h3>Sentiment of the latest {counted(sentiment.posts, 'post')}, as a model reads it</h3>
      <Bar parts={parts} max={1} format={formatShare} />
      <Legend
        entries={parts.map(({ name, value, colour }) => ({ name: `${formatShare(value)} ${name}`, colour }))}
      />
    </div>
  );
}
