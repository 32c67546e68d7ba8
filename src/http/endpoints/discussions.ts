import type { Endpoint } from '../endpoint.ts';

export const discussionsEndpoints: Endpoint[] = [];
