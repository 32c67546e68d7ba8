import type { Endpoint } from '../endpoint.ts';

export const webEndpoints: Endpoint[] = [];
