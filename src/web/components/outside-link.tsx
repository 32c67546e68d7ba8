import type { ComponentChildren } from 'preact';
import { isWebAddress } from '../../output/display.ts';

/** Addresses come from the data, so anything but http and https stays text. */
export function OutsideLink({ url, children }: { url: string; children: ComponentChildren }) {
  if (!isWebAddress(url)) return <span>{children}</span>;
  return (
    <a href={url} title={url} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}
