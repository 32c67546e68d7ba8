import { UndirectedGraph } from 'graphology';
import Sigma, { type Camera } from 'sigma';
import { navigate } from '../../lib/router.ts';
import { colourOf } from '../../lib/theme.ts';
import { LABEL_PX, placeLabels, type Side } from './labels.ts';
import type { Dot, Picture, Size } from './picture.ts';

const SETTINGS = {
  itemSizesReference: 'screen',
  stagePadding: 0,
  // The wheel scrolls the page unless Ctrl is held.
  gestureTarget: 'shared',
  enableCameraRotation: false,
  minCameraRatio: 0.1,
  maxCameraRatio: 1.5,
  minEdgeThickness: 1,
  allowInvalidContainer: true,
} as const;

const REST_MS = 120;
const CROWD_SETTINGS = { minCameraRatio: 0.02, minEdgeThickness: 0.4, hideEdgesOnMove: true } as const;

/** Draws until the signal aborts. Throws where the browser has no WebGL 2. */
export function drawWithSigma(scene: Picture & Size, stage: HTMLElement, signal: AbortSignal): Camera {
  const graph = new UndirectedGraph<Dot & { fill: string }>();
  for (const dot of scene.dots) graph.addNode(dot.key, { ...dot, y: -dot.y, fill: colourOf(dot.colour) });
  for (const { source, target } of scene.edges) graph.mergeEdge(source, target);

  let pointedAt: string | undefined;
  let sides = new Map<string, Side>();
  // Styling a whole crowd again takes half a second, so there pointing only names a dot.
  const isDimmed = () => pointedAt !== undefined && !scene.isCrowd;
  const isLit = (key: string) => !isDimmed() || key === pointedAt || graph.areNeighbors(key, pointedAt);
  const [ink, faint, line, strongLine] = ['ink', 'line', 'edge', 'muted'].map(colourOf);

  const sigma = new Sigma(graph, stage, {
    settings: scene.isCrowd ? { ...SETTINGS, ...CROWD_SETTINGS } : SETTINGS,
    styles: {
      nodes: {
        x: { attribute: 'x' },
        y: { attribute: 'y' },
        size: { attribute: 'radius' },
        color: ({ key, fill }) => (isLit(key) ? fill : faint),
        cursor: ({ to }) => (to ? 'pointer' : 'default'),
        label: { attribute: 'label' },
        labelColor: ink,
        labelBackgroundColor: colourOf('veil'),
        labelBackgroundPadding: 1,
        labelSize: LABEL_PX,
        labelFont: getComputedStyle(stage).fontFamily,
        labelPosition: ({ key }) => sides.get(key) ?? 'above',
        labelVisibility: ({ key }) => (key === pointedAt || sides.has(key) ? 'visible' : 'hidden'),
      },
      edges: { size: scene.isCrowd ? 0.4 : 1.2 },
    },
    edgeReducer(edge, shown) {
      if (!isDimmed()) return { ...shown, color: line };
      return {
        ...shown,
        color: strongLine,
        visibility: graph.hasExtremity(edge, pointedAt) ? 'visible' : 'hidden',
      };
    },
  });

  const restyle = (nodes: string[]) =>
    sigma.scheduleRefresh(scene.isCrowd ? { partialGraph: { nodes }, skipIndexation: true } : undefined);

  function pointAt(node?: string) {
    const changed = [pointedAt, node].flatMap((key) => key ?? []);
    pointedAt = node;
    if (scene.isCrowd) restyle(changed);
    else relabel();
  }

  function relabel() {
    const labelled = [...sides.keys()];
    const onScreen = graph
      .mapNodes((_, dot) => ({ ...dot, ...sigma.graphToViewport(dot), radius: sigma.scaleSize(dot.radius) }))
      .filter(({ key }) => isLit(key));
    sides = placeLabels(onScreen, scene, isDimmed());
    restyle([...labelled, ...sides.keys()]);
  }

  sigma.setCustomBBox({ x: [0, scene.width], y: [-scene.height, 0] }).refresh();
  sigma.on('enterNode', ({ node }) => pointAt(node));
  sigma.on('leaveNode', () => pointAt());
  sigma.on('clickNode', ({ node }) => {
    const { to } = graph.getNodeAttributes(node);
    if (to) navigate(to);
  });
  // Labelling goes over every dot, so it waits until the camera rests.
  let resting: ReturnType<typeof setTimeout> | undefined;
  sigma.getCamera().on('updated', () => {
    clearTimeout(resting);
    resting = setTimeout(relabel, REST_MS);
  });
  signal.addEventListener('abort', () => {
    clearTimeout(resting);
    sigma.kill();
  });
  relabel();
  return sigma.getCamera();
}
