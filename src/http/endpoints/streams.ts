import type { Endpoint } from '../endpoint.ts';

export const streamsEndpoints: Endpoint[] = [];
