import { useMemo } from 'preact/hooks';
import type { NetworkReport } from '../../../analyses/topics/schemas.ts';
import { shortened } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { HashtagLink } from '../../components/hashtag-link.tsx';
import { Legend } from '../../components/legend.tsx';
import { Network } from '../../components/network/network.tsx';
import { radiusOf } from '../../components/network/picture.ts';
import { ReportPanel } from '../../components/report-panel.tsx';
import { topicAddress } from '../../lib/addresses.ts';

export const MAP_HASHTAGS = 80;
const COLOURED_TOPICS = 8;
const LINES_EACH = 3;

export function TopicMap() {
  const answer = useAnalysis<NetworkReport>('/hashtags/network', { limit: MAP_HASHTAGS });
  const map = useMemo(() => answer.data && mapOf(answer.data), [answer.data]);
  return (
    <ReportPanel
      title="Topic map"
      hint="The most used hashtags. Lines go to those that the same people and links use most; a colour is a topic."
      answer={answer}
      empty="No hashtags to map yet. They appear once two or more authors use the same ones."
    >
      {() =>
        map && (
          <>
            <Network picture={map.picture} description="The most used hashtags, grouped into topics" />
            <Legend entries={map.legend} />
          </>
        )
      }
    </ReportPanel>
  );
}

function mapOf({ results, edges }: NetworkReport) {
  const hashtagOf = (key: string) => key.slice('hashtag:'.length);
  const leaders = results.filter(({ key, topic }) => hashtagOf(key) === topic).slice(0, COLOURED_TOPICS);
  const colours = new Map(leaders.map(({ topic }, at) => [topic, `series-${at + 1}`]));
  const dots = results.map(({ key, label, score, topic, x, y }) => ({
    key,
    x,
    y,
    label: shortened(label, 24),
    radius: radiusOf(score, results[0].score, 3, 18),
    colour: colours.get(topic) ?? 'series-rest',
    to: topicAddress(hashtagOf(key)),
  }));
  const legend = leaders.map(({ key, label }, at) => ({
    name: <HashtagLink hashtag={hashtagOf(key)} label={label.slice(1)} />,
    colour: `series-${at + 1}`,
  }));
  const rest = dots.some(({ colour }) => colour === 'series-rest');
  return {
    picture: { dots, edges: strongest(edges) },
    legend: rest ? [...legend, { name: 'Smaller topics', colour: 'series-rest' }] : legend,
  };
}

/** The edges that are among the strongest of either end. All of them would hide the groups. */
function strongest(edges: NetworkReport['edges']): NetworkReport['edges'] {
  const seen = new Map<string, number>();
  const placeAt = (key: string) => seen.set(key, (seen.get(key) ?? 0) + 1).get(key) ?? 0;
  return edges
    .toSorted((a, b) => b.weight - a.weight)
    .filter(({ source, target }) => Math.min(placeAt(source), placeAt(target)) <= LINES_EACH);
}
