import type { ComponentProps } from 'preact';
import { address, navigate, withFilter } from '../lib/router.ts';
import { useShared } from '../lib/shared.ts';

type Props = { to: string } & Pick<
  ComponentProps<'a'>,
  'children' | 'class' | 'title' | 'aria-current' | 'tabindex'
>;

/** A link to another view, with the filter. It opens without a page load unless a new tab is asked for. */
export function Link({ to, ...attributes }: Props) {
  useShared(address);
  function open(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(to);
  }
  return <a href={withFilter(to)} onClick={open} {...attributes} />;
}
