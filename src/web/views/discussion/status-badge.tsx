import type { Status } from '../../../analyses/discussions/schemas.ts';
import { STATUS_NAMES } from './wording.ts';

export function StatusBadge({ status }: { status: Status }) {
  return (
    <span class="badge" data-status={status}>
      {STATUS_NAMES[status]}
    </span>
  );
}
