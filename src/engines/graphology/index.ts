// The topic rankings on a caller's own graphology graph. docs/engines.md gives its shape.
import type { AbstractGraph } from 'graphology-types';
import type * as schemas from '../../analyses/topics/schemas.ts';
import { corpusFromRecords } from '../../corpus/builder.ts';
import { graphologyEngine } from './engine.ts';
import { recordsOf } from './own-graph.ts';

export function similarHashtagsOfGraph(
  graph: AbstractGraph,
  options: schemas.SimilarHashtagsOptions,
): Promise<schemas.SimilarHashtagsReport> {
  return engineOn(graph).ask('similar-hashtags', options);
}

export function influencersOfGraph(
  graph: AbstractGraph,
  options: schemas.InfluencersOptions,
): Promise<schemas.InfluencersReport> {
  return engineOn(graph).ask('influencers', options);
}

export function urlsOfGraph(graph: AbstractGraph, options: schemas.UrlsOptions): Promise<schemas.UrlsReport> {
  return engineOn(graph).ask('urls', options);
}

function engineOn(graph: AbstractGraph) {
  return graphologyEngine({
    current: async () => ({ corpus: corpusFromRecords(recordsOf(graph)), warnings: [] }),
  });
}
