import type { PublishPart } from './part.ts';

export const reachParts: PublishPart[] = [];
