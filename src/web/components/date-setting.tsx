import { setQuery, useQuery } from '../lib/router.ts';

/** A day in UTC, kept in the address under `name`. One that comes with a time, as from the timeline, shows it. */
export function DateSetting({ label, name }: { label: string; name: string }) {
  const value = useQuery()[name] ?? '';
  const hasTime = value.length > 10;
  const time = new Date(/(?:Z|[+-]\d\d:\d\d)$/.test(value) ? value : `${value}Z`);
  return (
    <label class="field">
      {label}
      <input
        type={hasTime ? 'datetime-local' : 'date'}
        max={hasTime ? '9999-12-31T23:59' : '9999-12-31'}
        title="In UTC"
        value={hasTime ? (time.toJSON()?.slice(0, 16) ?? '') : value}
        onChange={(event) => setQuery({ [name]: event.currentTarget.value })}
      />
    </label>
  );
}
