import { useEffect, useRef } from 'preact/hooks';
import type { Camera } from 'sigma';
import { useShared } from '../../lib/shared.ts';
import { theme } from '../../lib/theme.ts';
import { Icon } from '../icon.tsx';
import type { Picture, Size } from './picture.ts';

interface Props {
  scene: Picture & Size;
  description: string;
  onFailure(): void;
}

export function SigmaNetwork({ scene, description, onFailure }: Props) {
  const stage = useRef<HTMLDivElement>(null);
  const camera = useRef<Camera | undefined>(undefined);
  const shownTheme = useShared(theme);

  useEffect(() => {
    const controller = new AbortController();
    import('./draw-with-sigma.ts')
      .then(({ drawWithSigma }) => {
        if (stage.current && !controller.signal.aborted)
          camera.current = drawWithSigma(scene, stage.current, controller.signal);
      })
      .catch(onFailure);
    return () => controller.abort();
  }, [scene, shownTheme]);

  return (
    <>
      <div ref={stage} class="stage" role="img" aria-label={description} />
      <div class="zoom">
        <button type="button" aria-label="Zoom in" onClick={() => camera.current?.zoomIn()}>
          <Icon name="plus" />
        </button>
        <button type="button" aria-label="Zoom out" onClick={() => camera.current?.zoomOut()}>
          <Icon name="minus" />
        </button>
        <button type="button" aria-label="Show all" onClick={() => camera.current?.reset()}>
          <Icon name="fit" />
        </button>
      </div>
    </>
  );
}
