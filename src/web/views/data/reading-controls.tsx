import { platformName } from '../../../output/display.ts';
import type { FileReport } from '../../../sources/files/report.ts';
import { Choice } from '../../components/choice.tsx';
import type { Query } from '../../lib/router.ts';

const PLATFORMS = Object.fromEntries(
  ['x', 'bluesky', 'mastodon', 'reddit'].map((name) => [name, platformName(name)]),
);
const ZONES = Object.fromEntries(Intl.supportedValuesOf('timeZone').map((zone) => [zone, zone]));
const DATE_ORDERS = { '': 'As detected', dmy: 'Day first', mdy: 'Month first' };

interface Props {
  files: FileReport[];
  settings: Query;
  onChange(change: Query): void;
}

/** What a table does not always say about itself. */
export function ReadingControls({ files, settings, onChange }: Props) {
  if (!files.some(({ columns }) => columns)) return null;
  const found = files.find(({ platform }) => platform)?.platform;
  const usual =
    found && !settings.sourcePlatform
      ? `${platformName(found.name)}${found.isAssumed ? ', assumed' : ''}`
      : 'As detected';
  const choice = (label: string, name: string, options: Record<string, string>) => (
    <Choice
      label={label}
      value={settings[name] ?? ''}
      options={options}
      onChange={(value) => onChange({ [name]: value })}
    />
  );
  return (
    <div class="controls">
      {choice('Posted on', 'sourcePlatform', { '': usual, ...PLATFORMS })}
      {choice('Times without a zone', 'timezone', { '': 'UTC', ...ZONES })}
      {choice('Dates such as 01/02', 'dateOrder', DATE_ORDERS)}
    </div>
  );
}
