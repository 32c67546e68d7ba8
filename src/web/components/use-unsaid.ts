import { useLayoutEffect, useState } from 'preact/hooks';
import { Shared, useShared } from '../lib/shared.ts';

/** What each panel on the page has to say, by the order in which they appeared. */
const said = new Shared(new Map<number, string[]>());
let panels = 0;

/** Those of the messages that no earlier panel shows, so that each is on the page once. */
export function useUnsaid(messages: string[]): string[] {
  const [own] = useState(() => panels++);
  useLayoutEffect(() => {
    said.set(new Map(said.value).set(own, messages));
    return () => said.set(new Map([...said.value].filter(([panel]) => panel !== own)));
  }, [messages.join('\n')]);
  const earlier = [...useShared(said)].flatMap(([panel, theirs]) => (panel < own ? theirs : []));
  return [...new Set(messages)].filter((message) => !earlier.includes(message));
}
