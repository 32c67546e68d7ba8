import type { AbstractGraph } from 'graphology-types';

/** What XML 1.0 cannot hold, even escaped. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** GEXF for Gephi. The attributes `label`, `x`, `y`, `size` and `color` shape the drawing; the rest are data. */
export async function toGexf(graph: AbstractGraph): Promise<string> {
  const { default: gexf } = await import('graphology-gexf');
  const copy = graph.copy();
  copy.replaceAttributes({ creator: 'swaygraph' });
  return gexf.write(copy).replace(NOT_XML, '\ufffd');
}
