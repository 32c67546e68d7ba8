import { useMemo } from 'preact/hooks';
import type { ColumnReport } from '../../../sources/files/report.ts';
import { Choice } from '../../components/choice.tsx';

interface Props {
  columns: ColumnReport[];
  fields: string[];
  /** By column, the fields that were asked for and that the report does not show yet. */
  chosen?: Map<string, string>;
  onAssign(column: string, field: string): void;
}

const NAMES: Record<string, string> = {
  id: 'Post id',
  createdAt: 'Time',
  handle: 'Author’s handle',
  name: 'Author’s name',
  lang: 'Language',
  urls: 'Links',
  posts: 'Author’s post count',
  unused: 'Not used',
};

export function ColumnsTable({ columns, fields, chosen, onAssign }: Props) {
  // The order is set once, so that a row does not move away when it is changed.
  const order = useMemo(
    () => [...columns.keys()].sort((a, b) => Number(!columns[a].field) - Number(!columns[b].field)),
    [],
  );
  const options = Object.fromEntries(fields.map((field) => [field, wordingOf(field)]));
  return (
    <ul class="file-columns rows" aria-label="Columns">
      {order.map((at) => {
        const { name, field, reason, example } = columns[at];
        const reference = referenceTo(at, columns);
        return (
          <li key={at}>
            <Choice
              label={name || `Column ${at + 1}`}
              value={chosen?.get(reference) ?? field ?? 'unused'}
              options={field ? { ...options, [field]: wordingOf(field) } : options}
              onChange={(value) => onAssign(reference, value)}
            />
            <span class="clipped" dir="auto">
              {example}
            </span>
            <small>{reason}</small>
          </li>
        );
      })}
    </ul>
  );
}

function wordingOf(field: string): string {
  return (
    NAMES[field] ??
    field[0].toUpperCase() +
      field
        .slice(1)
        .replace('.', ' ')
        .replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
  );
}

/** As `map` finds a column: by its name, or by its place where that is empty, taken or would be split at a comma. */
function referenceTo(at: number, columns: ColumnReport[]): string {
  const { name } = columns[at];
  const isFirst = columns.findIndex((column) => column.name === name) === at;
  return isFirst && /^[^,]+$/.test(name) && name === name.trim() ? name : String(at + 1);
}
