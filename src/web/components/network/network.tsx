import { useMemo, useState } from 'preact/hooks';
import { useWidth } from '../../lib/use-width.ts';
import { fitted, type Picture, scaled } from './picture.ts';
import { SigmaNetwork } from './sigma-network.tsx';
import { SvgNetwork } from './svg-network.tsx';

/** Drawn by sigma, or as a still image where WebGL cannot be had. */
export function Network({ picture, description }: { picture: Picture; description: string }) {
  const [frame, width] = useWidth();
  const [hasWebGl, setHasWebGl] = useState(true);
  const height = width < 500 ? 420 : picture.isCrowd ? 640 : 540;
  const scene = useMemo(
    () => ({
      ...picture,
      dots: (picture.isCrowd ? scaled : fitted)(picture.dots, { width, height }),
      width,
      height,
    }),
    [picture, width, height],
  );
  return (
    <div ref={frame} class="network" style={{ height: `${height}px` }}>
      {width > 0 &&
        (hasWebGl ? (
          <SigmaNetwork scene={scene} description={description} onFailure={() => setHasWebGl(false)} />
        ) : (
          <SvgNetwork scene={scene} description={description} />
        ))}
    </div>
  );
}
