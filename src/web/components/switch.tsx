import { setQuery, useQuery } from '../lib/router.ts';

/** While it is on, the address has `name=value`. */
export function Switch({ label, name, value }: { label: string; name: string; value: string }) {
  return (
    <label class="switch">
      <input
        type="checkbox"
        checked={useQuery()[name] === value}
        onChange={(event) => setQuery({ [name]: event.currentTarget.checked ? value : undefined })}
      />
      {label}
    </label>
  );
}
