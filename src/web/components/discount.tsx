import type { Discounted } from '../../analyses/coordination/discount-schemas.ts';
import { describeDiscount } from '../../output/phrases.ts';
import { Switch } from './switch.tsx';

export function DiscountSwitch() {
  return <Switch label="Discount accounts that acted together" name="discount" value="coordinated" />;
}

/** What the discount left out of a ranking. */
export function DiscountNote({ discounted }: { discounted?: Discounted }) {
  return discounted?.accounts ? <p class="note">{describeDiscount(discounted)}</p> : null;
}

/** The start of a row's detail, where the discount moved it. */
export function movement(moved?: number | null): string {
  if (moved === null) return 'new · ';
  return moved ? `${moved > 0 ? 'up' : 'down'} ${Math.abs(moved)} · ` : '';
}
