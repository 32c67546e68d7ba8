import type { Endpoint } from '../endpoint.ts';
import { analysisEndpoints } from './analyses.ts';
import { discussionsEndpoints } from './discussions.ts';
import { inspectEndpoints } from './inspect.ts';
import { reportEndpoints } from './report.ts';
import { streamsEndpoints } from './streams.ts';
import { studyEndpoints } from './study.ts';
import { textEndpoints } from './text.ts';
import { webEndpoints } from './web.ts';

const all = [
  ...analysisEndpoints,
  ...discussionsEndpoints,
  ...streamsEndpoints,
  ...textEndpoints,
  ...studyEndpoints,
  ...inspectEndpoints,
  ...reportEndpoints,
  ...webEndpoints,
];

/** Fixed paths first, so that a parameter never swallows one. */
export const endpoints: Endpoint[] = [
  ...all.filter(({ path }) => !path.endsWith('}')),
  ...all.filter(({ path }) => path.endsWith('}')),
];
