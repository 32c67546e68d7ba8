import { setQuery, useQuery } from '../lib/router.ts';

/** A day, kept in the view's address under `name`. */
export function DateSetting({ label, name }: { label: string; name: string }) {
  return (
    <label class="field">
      {label}
      <input
        type="date"
        max="9999-12-31"
        value={useQuery()[name]?.slice(0, 10) ?? ''}
        onChange={(event) => setQuery({ [name]: event.currentTarget.value })}
      />
    </label>
  );
}
