import type { ComponentProps } from 'preact';
import { navigate } from '../lib/router.ts';

type Props = { to: string } & Pick<ComponentProps<'a'>, 'children' | 'class' | 'title' | 'aria-current'>;

/** A link to another view, which opens without a page load unless a new tab is asked for. */
export function Link({ to, ...attributes }: Props) {
  function open(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(to);
  }
  return <a href={to} onClick={open} {...attributes} />;
}
