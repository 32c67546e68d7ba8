import { setQuery } from '../lib/router.ts';

const MAX_ROWS = 500;

interface Props {
  /** The address's parameter that holds the number of rows. */
  name: string;
  shown: number;
  asked: number;
}

export function MoreButton({ name, shown, asked }: Props) {
  if (shown < asked || shown >= MAX_ROWS) return null;
  const showMore = () => setQuery({ [name]: String(Math.min(MAX_ROWS, 2 * shown)) });
  return (
    <button type="button" class="quiet more" onClick={showMore}>
      Show more
    </button>
  );
}
