import { useEffect, useRef, useState } from 'preact/hooks';
import { MAX_QUERY_LENGTH } from '../../model/client-contract.ts';
import { navigate } from '../lib/router.ts';
import { Icon } from './icon.tsx';
import { type Match, useMatches } from './use-matches.ts';

const FIELD_ID = 'search';

/** Puts a query into the search box, to be changed. */
export function editInSearch(query: string): void {
  const input = document.getElementById(FIELD_ID) as HTMLInputElement;
  input.value = query;
  input.focus();
}

/** A combobox that takes a query, a hashtag or a user. The / key reaches it from anywhere. */
export function Search() {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const [isEntered, setEntered] = useState(false);
  const { matches, isLoading, error } = useMatches(text, isOpen);

  function open({ to }: Match) {
    setText('');
    input.current?.blur();
    navigate(to);
  }

  function edit(typed: string) {
    setText(typed);
    setActive(0);
    setOpen(true);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (step !== undefined && matches.length > 0) setActive((active + step) % matches.length);
    else if (event.key === 'Enter') setEntered(true);
    else if (event.key === 'Escape') setOpen(false);
    else return;
    event.preventDefault();
  }

  // Enter waits for the matches of what was typed last.
  useEffect(() => {
    if (!isEntered || isLoading) return;
    setEntered(false);
    if (matches[active]) open(matches[active]);
  });

  useEffect(() => {
    function focusOnSlash(event: KeyboardEvent) {
      if (event.key !== '/' || document.activeElement?.matches('input, select, textarea')) return;
      event.preventDefault();
      input.current?.focus();
    }
    addEventListener('keydown', focusOnSlash);
    return () => removeEventListener('keydown', focusOnSlash);
  }, []);

  return (
    <search class="search">
      <Icon name="search" />
      <input
        ref={input}
        id={FIELD_ID}
        type="text"
        role="combobox"
        aria-label="Search for words, a hashtag or a user"
        aria-autocomplete="list"
        aria-controls="matches"
        aria-expanded={isOpen}
        aria-activedescendant={isOpen && matches[active] ? `match-${active}` : undefined}
        placeholder="Words, #hashtag or @user"
        autocomplete="off"
        spellcheck={false}
        maxLength={MAX_QUERY_LENGTH}
        value={text}
        onInput={(event) => edit(event.currentTarget.value)}
        onFocus={(event) => edit(event.currentTarget.value)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      <div id="matches" role="listbox" aria-label="Matches" hidden={!isOpen}>
        {matches.map((match, at) => (
          <div
            key={match.to + match.detail}
            id={`match-${at}`}
            role="option"
            tabIndex={-1}
            aria-selected={at === active}
            onMouseDown={(event) => {
              event.preventDefault();
              open(match);
            }}
          >
            <span class="clipped">{match.name}</span>
            <small>{match.detail}</small>
          </div>
        ))}
        {error && <p role="alert">{error.message}</p>}
        <p class="hint">Also: "a phrase", a OR b, -word, pump*, from:user, domain:example.org</p>
      </div>
    </search>
  );
}
