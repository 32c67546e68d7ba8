import { useLayoutEffect, useRef } from 'preact/hooks';

const SLIDE = { duration: 500, easing: 'ease-in-out' };

/** The items of the list that gets the ref slide to their new places when their order changes. */
export function useSliding() {
  const list = useRef<HTMLOListElement>(null);
  const tops = useRef(new WeakMap<Element, number>());
  useLayoutEffect(() => {
    const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    for (const item of list.current?.querySelectorAll('li') ?? []) {
      const shift = (tops.current.get(item) ?? item.offsetTop) - item.offsetTop;
      tops.current.set(item, item.offsetTop);
      if (shift !== 0 && !isCalm) item.animate({ translate: [`0 ${shift}px`, '0 0'] }, SLIDE);
    }
  });
  return list;
}
