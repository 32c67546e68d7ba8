import { setQuery } from './router.ts';

/** As in styles/layout.css. */
const ONE_COLUMN = '(width < 940px)';

/** Chooses an item of a list. On a narrow screen the panel about it is not beside the list, so it is brought into view. */
export function choose(item: string, panelSelector: string): void {
  setQuery({ chosen: item });
  if (matchMedia(ONE_COLUMN).matches) document.querySelector(panelSelector)?.scrollIntoView();
}
