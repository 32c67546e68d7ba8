import { Setting } from '../../components/setting.tsx';
import type { Audience } from './use-audience.ts';

const OVER = { follows: 'Follows', interactions: 'Interactions' };
const HOPS = { 1: '1', 2: '2', 3: '3', 4: '4', 6: '6' };

export function AudienceControls({ audience, usualHops }: { audience: Audience; usualHops: string }) {
  return (
    <>
      <Setting label="Audience from" name="over" options={OVER} usual={audience.usualOver} />
      <Setting label="Hops" name="hops" options={HOPS} usual={usualHops} />
    </>
  );
}
