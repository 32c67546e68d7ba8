import { useContext } from 'preact/hooks';
import { collecting } from '../api/collecting.ts';
import { Study } from '../api/study.ts';
import { useShared } from '../lib/shared.ts';
import { Icon } from './icon.tsx';
import { Link } from './link.tsx';

/** Names the study, and leads to where its data comes in. */
export function StudyLink() {
  const study = useContext(Study);
  const { run } = useShared(collecting);
  if (!study) return null;
  const name = study.name === null ? 'Data in memory' : `Study: ${study.name}`;
  return (
    <Link to="/data" class="button quiet study" title="Its data, and adding more">
      <Icon name="data" />
      <span class="clipped">
        {[name, study.readOnly && 'read-only', run && 'collecting'].filter(Boolean).join(' · ')}
      </span>
    </Link>
  );
}
