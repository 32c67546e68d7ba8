import { METHODS } from '../../../output/phrases.ts';
import { DateSetting } from '../../components/date-setting.tsx';
import { Link } from '../../components/link.tsx';
import { Setting } from '../../components/setting.tsx';
import { useQuery } from '../../lib/router.ts';
import { WeightSliders } from './weight-sliders.tsx';

const METHOD_NAMES = Object.fromEntries(Object.entries(METHODS).map(([method, { name }]) => [method, name]));
const NEIGHBOURS = { 0: 'None', 3: '3', 10: '10', 25: '25' };

/** `weights` are those that the last answer used, whether they came from the address or from the preset. */
export function TopicControls({ weights }: { weights: unknown }) {
  const query = useQuery();
  const usesWeights = (query.method ?? 'topic') === 'topic';
  return (
    <div class="controls toolbar">
      <Setting label="Method" name="method" options={METHOD_NAMES} />
      <Setting label="Preset" name="preset" options={{ default: 'Default', thesis: 'Thesis (2020)' }} />
      <Setting label="Neighbours" name="neighbours" options={NEIGHBOURS} usual="10" />
      <DateSetting label="From" name="since" />
      <DateSetting label="Before" name="until" />
      {usesWeights && Array.isArray(weights) && <WeightSliders weights={weights} />}
      {Object.keys(query).length > 0 && (
        <Link to={location.pathname} class="button quiet">
          Reset
        </Link>
      )}
    </div>
  );
}
