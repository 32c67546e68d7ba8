import { needsToken } from '../api/client.ts';
import { address } from '../lib/router.ts';
import { useShared } from '../lib/shared.ts';
import { switchTheme, theme } from '../lib/theme.ts';
import { Icon } from './icon.tsx';
import { Link } from './link.tsx';
import { Search } from './search.tsx';

const SECTIONS = {
  '': 'Overview',
  topics: 'Topics',
  trends: 'Trends',
  discussions: 'Discussions',
  users: 'People',
  communities: 'Communities',
  coordination: 'Coordination',
  cascades: 'Cascades',
};

export function TopBar() {
  const [, current] = useShared(address).pathname.split('/');
  const isLocked = useShared(needsToken);
  const themeLabel = `Switch to the ${useShared(theme) === 'dark' ? 'light' : 'dark'} theme`;
  return (
    <header class="top-bar">
      <Link to="/" class="brand">
        <img src="/icon.svg" alt="" width="24" height="24" />
        <span>swaygraph</span>
      </Link>
      <nav aria-label="Views">
        {Object.entries(SECTIONS).map(([section, name]) => (
          <Link key={section} to={`/${section}`} aria-current={section === current ? 'page' : undefined}>
            {name}
          </Link>
        ))}
      </nav>
      {!isLocked && <Search />}
      <button type="button" class="quiet" aria-label={themeLabel} title={themeLabel} onClick={switchTheme}>
        <Icon name="theme" />
      </button>
    </header>
  );
}
