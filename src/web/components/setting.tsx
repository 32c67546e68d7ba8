import { setQuery, useQuery } from '../lib/router.ts';
import { Choice } from './choice.tsx';

interface Props {
  label: string;
  /** The address's parameter. */
  name: string;
  options: Record<string, string>;
  /** What holds while the address says nothing; by default the first option. */
  usual?: string;
}

/** A choice that is kept in the view's address. */
export function Setting({ label, name, options, usual = Object.keys(options)[0] }: Props) {
  const onChange = (value: string) => setQuery({ [name]: value === usual ? undefined : value });
  return <Choice label={label} options={options} value={useQuery()[name] ?? usual} onChange={onChange} />;
}
