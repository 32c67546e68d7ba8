import { expect, it } from 'vitest';
import { findGroups } from '../../../src/analyses/coordination/groups.ts';
import { describeUser } from '../../../src/analyses/rows.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { seededRandom } from '../../../src/model/random.ts';
import { obviousTeams } from './obvious.ts';
import { link, post, times } from './support.ts';

/** Overlapping casts whose members each turn up for only some of the actions, among chatter on the same objects. */
function looseCampaigns(seed) {
  const random = seededRandom(seed);
  const below = (bound) => Math.floor(random() * bound);
  const object = (number) => (number % 3 === 0 ? { repostOf: `original${number}` } : link(number));
  const campaigns = times(4, (campaign) =>
    times(3 + below(6), () => {
      const [seconds, shared] = [below(172_800), object(below(150))];
      return times(8, (member) =>
        random() < 0.5
          ? post(`u${6 * campaign + member}`, seconds + below([10, 60, 600, 3600][campaign]), shared)
          : [],
      );
    }),
  );
  return [...campaigns, ...times(400, () => post(`u${below(50)}`, below(172_800), object(below(150))))];
}

it('grows the teams that a test of every outsider grows', () => {
  const found = times(12, (seed) => {
    const records = looseCampaigns(seed + 1);
    const corpus = corpusFromRecords(records);
    const teams = findGroups(corpus, { preset: 'default' }).teams.map(({ members }) =>
      members.map((member) => describeUser(corpus, member).id).sort(),
    );
    expect(teams, `seed ${seed + 1}`).toEqual(obviousTeams(records));
    return teams;
  });
  expect(found.length).toBeGreaterThan(12);
});
