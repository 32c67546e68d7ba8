import type { PublishPart } from './part.ts';

export const peopleParts: PublishPart[] = [];
