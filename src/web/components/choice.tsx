interface Props {
  label: string;
  value: string;
  /** Each value with its wording. */
  options: Record<string, string>;
  onChange(value: string): void;
}

export function Choice({ label, value, options, onChange }: Props) {
  // An address may hold a value that the API takes and the list does not offer.
  const offered = Object.hasOwn(options, value) ? options : { ...options, [value]: value };
  return (
    <label class="field">
      {label}
      <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {Object.entries(offered).map(([option, wording]) => (
          <option key={option} value={option}>
            {wording}
          </option>
        ))}
      </select>
    </label>
  );
}
