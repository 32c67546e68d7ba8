import { METHODS } from '../../../output/phrases.ts';
import { DiscountSwitch } from '../../components/discount.tsx';
import { Link } from '../../components/link.tsx';
import { Setting } from '../../components/setting.tsx';
import { FILTER, useQuery } from '../../lib/router.ts';
import { WeightSliders } from './weight-sliders.tsx';

const METHOD_NAMES = Object.fromEntries(Object.entries(METHODS).map(([method, { name }]) => [method, name]));
const NEIGHBOURS = { 0: 'None', 3: '3', 10: '10', 25: '25' };

/** `weights` are those that the last answer used, whether they came from the address or from the preset. */
export function TopicControls({ weights, isHashtag }: { weights: unknown; isHashtag: boolean }) {
  const query = useQuery();
  const usesWeights = (query.method ?? 'topic') === 'topic';
  return (
    <div class="controls toolbar">
      <Setting label="Method" name="method" options={METHOD_NAMES} />
      <Setting label="Preset" name="preset" options={{ default: 'Default', thesis: 'Thesis (2020)' }} />
      {isHashtag && <Setting label="Neighbours" name="neighbours" options={NEIGHBOURS} usual="10" />}
      {usesWeights && Array.isArray(weights) && <WeightSliders weights={weights} />}
      <DiscountSwitch />
      {Object.keys(query).some((name) => !FILTER.includes(name)) && (
        <Link to={location.pathname} class="button quiet">
          Reset
        </Link>
      )}
    </div>
  );
}
