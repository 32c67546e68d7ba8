import type { CoordinationReport } from '../../../analyses/coordination/schemas.ts';
import type { InfluencersReport } from '../../../analyses/topics/schemas.ts';
import { NOT_INTENT } from '../../../output/phrases.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { DiscountSwitch } from '../../components/discount.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { Setting } from '../../components/setting.tsx';
import { path } from '../../lib/addresses.ts';
import { coordinationDrawing } from '../../lib/drawings.ts';
import { useQuery } from '../../lib/router.ts';
import { InfluencersPanel } from '../topic/influencers-panel.tsx';
import { ALL_POSTS } from '../topic/settings.ts';
import { useCommonHashtag } from '../topic/use-common-hashtag.ts';
import { GroupPanel } from './group-panel.tsx';
import { GroupsPanel } from './groups-panel.tsx';

const PRESETS = { default: 'More than chance explains', toolkit: 'Twice within a minute' };
const KINDS = { repost: 'Reposts', link: 'Links', text: 'Words', reply: 'Replies' };
const ABOUT_SWITCH =
  'The switch leaves out the groups that the test against chance finds in all the data, whatever the filter.';

export function CoordinationView() {
  const { match, preset, kind, groups = '10', actions = '5', chosen: chosenId, discount, limit } = useQuery();
  const isToolkit = preset === 'toolkit';
  const answer = useAnalysis<CoordinationReport>('/coordination', {
    preset,
    kind: isToolkit ? kind : undefined,
    limit: groups,
    evidence: actions,
    maxPosts: 30,
    maxPairs: 0,
  });
  const { isKnown, busiest } = useCommonHashtag();
  const hashtag = match ? undefined : busiest;
  const route = path`/topics/${hashtag?.hashtag ?? ALL_POSTS}/influencers`;
  const leaders = useAnalysis<InfluencersReport>(isKnown ? route : undefined, { discount, limit });
  const hint = `Who leads ${hashtag ? `#${hashtag.label}, the most used hashtag` : 'these posts'}. ${ABOUT_SWITCH}`;
  const results = answer.data?.results ?? [];
  const chosen = results.find(({ id }) => String(id) === chosenId) ?? results[0];
  const ranking = <InfluencersPanel answer={leaders} hint={hint} controls={<DiscountSwitch />} />;
  return (
    <>
      <PageHeader
        title="Coordination"
        lead={`Accounts that acted together, again and again. ${NOT_INTENT}`}
        drawing={coordinationDrawing()}
      />
      <div class="controls toolbar">
        <Setting label="Acted together" name="preset" options={PRESETS} />
        {isToolkit && <Setting label="In their" name="kind" options={KINDS} />}
      </div>
      <div class="columns even">
        <div class="stack">
          <GroupsPanel answer={answer} chosenId={chosen?.id} />
          {chosen && ranking}
        </div>
        {chosen ? <GroupPanel key={chosen.id} group={chosen} asked={Number(actions)} /> : ranking}
      </div>
    </>
  );
}
