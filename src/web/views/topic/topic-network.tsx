import { useMemo } from 'preact/hooks';
import type { NetworkReport } from '../../../analyses/topics/schemas.ts';
import { shortened, shortUrl } from '../../../output/display.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { Legend } from '../../components/legend.tsx';
import { Network } from '../../components/network/network.tsx';
import { type Picture, radiusOf } from '../../components/network/picture.ts';
import { ReportPanel } from '../../components/report-panel.tsx';
import { path } from '../../lib/addresses.ts';
import { useTopicSettings } from './settings.ts';

const EMPTY = 'There is nothing to draw with these settings.';
const KINDS = {
  hashtag: { name: 'Hashtag', colour: 'series-4', minPx: 8, maxPx: 20, view: 'topics' },
  user: { name: 'User', colour: 'series-1', minPx: 3, maxPx: 15, view: 'users' },
  url: { name: 'Link', colour: 'series-rest', minPx: 2, maxPx: 6, view: undefined },
};

export function TopicNetwork({ tag }: { tag: string }) {
  const answer = useAnswer<NetworkReport>(path`/topics/${tag}/network`, {
    ...useTopicSettings(tag).influence,
    limit: 20,
  });
  const picture = useMemo(
    () => (answer.data?.edges.length ? pictureOf(answer.data) : undefined),
    [answer.data],
  );
  return (
    <ReportPanel
      title="Network"
      hint="The leading users and links, joined to the hashtags they were posted with. Larger means a higher topic share; point at a dot to name its neighbours."
      answer={answer}
      empty={EMPTY}
    >
      {() =>
        picture ? (
          <>
            <Network picture={picture} description="The topic’s hashtags, leading users and links" />
            <Legend entries={Object.values(KINDS)} />
          </>
        ) : (
          <p class="empty">{EMPTY}</p>
        )
      }
    </ReportPanel>
  );
}

function pictureOf({ results, edges }: NetworkReport): Picture {
  const dots = results.map(({ key, type, label, score, x, y }) => {
    const { colour, minPx, maxPx, view } = KINDS[type];
    const largest = Math.max(...results.filter((node) => node.type === type).map((node) => node.score));
    return {
      key,
      x,
      y,
      colour,
      isMinor: type === 'url',
      label: shortened(shortUrl(label), 40),
      radius: radiusOf(score, largest, minPx, maxPx),
      to: view && path`/${view}/${key.slice(type.length + 1)}`,
    };
  });
  return { dots, edges };
}
