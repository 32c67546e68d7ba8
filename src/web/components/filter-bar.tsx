import { useState } from 'preact/hooks';
import type { SummaryReport } from '../../analyses/overview/schemas.ts';
import { platformName } from '../../output/display.ts';
import { useAnswer } from '../api/use-answer.ts';
import { FILTER, setQuery, useFilter } from '../lib/router.ts';
import { DateSetting } from './date-setting.tsx';
import { Icon } from './icon.tsx';
import { editInSearch } from './search.tsx';
import { Setting } from './setting.tsx';
import { StudyLink } from './study-link.tsx';

const LANGUAGE_NAMES = new Intl.DisplayNames('en', { type: 'language' });

/** The one filter, which every view obeys. On a phone its fields fold away while none is set. */
export function FilterBar() {
  const { match, ...fields } = useFilter();
  const [isUnfolded, setUnfolded] = useState(false);
  const { data } = useAnswer<SummaryReport>('/summary');
  const languages = [...new Set(data?.languages.map((language) => language.toLowerCase().split('-')[0]))];
  const platforms = data?.results.map(({ platform }) => platform) ?? [];
  const hasFields = Object.keys(fields).length > 0;
  const clear = () => setQuery(Object.fromEntries(FILTER.map((name) => [name, undefined])));
  return (
    <section class="filter-bar" aria-label="Filter" data-open={isUnfolded || hasFields}>
      {match && (
        <span class="query-chip">
          <button
            type="button"
            class="as-link clipped"
            title="Change the query"
            onClick={() => editInSearch(match)}
          >
            {match}
          </button>
          <button
            type="button"
            class="quiet"
            aria-label="Drop the query"
            onClick={() => setQuery({ match: undefined })}
          >
            <Icon name="close" />
          </button>
        </span>
      )}
      {!hasFields && (
        <button
          type="button"
          class="quiet unfold"
          aria-expanded={isUnfolded}
          onClick={() => setUnfolded(!isUnfolded)}
        >
          Filter <Icon name="chevron" />
        </button>
      )}
      <div class="filter-fields">
        <DateSetting label="From" name="since" />
        <DateSetting label="Before" name="until" />
        {(languages.length > 1 || fields.lang) && (
          <Setting label="Language" name="lang" options={choicesOf(languages, languageName)} />
        )}
        {(platforms.length > 1 || fields.platform) && (
          <Setting label="Network" name="platform" options={choicesOf(platforms, platformName)} />
        )}
        {hasFields && (
          <button type="button" class="quiet" onClick={clear}>
            Clear the filter
          </button>
        )}
      </div>
      <StudyLink />
    </section>
  );
}

function choicesOf(values: string[], nameOf: (value: string) => string): Record<string, string> {
  return Object.fromEntries([['', 'Any'], ...values.map((value) => [value, nameOf(value)])]);
}

/** The data may state anything as a language, and `Intl` throws on what is no code. */
function languageName(code: string): string {
  if (code === 'und') return 'Undetermined';
  return /^[a-z]{2,3}$/.test(code) ? (LANGUAGE_NAMES.of(code) ?? code) : code;
}
