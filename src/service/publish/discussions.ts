import type { PublishPart } from './part.ts';

export const discussionsParts: PublishPart[] = [];
