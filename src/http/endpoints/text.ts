import type { Endpoint } from '../endpoint.ts';

export const textEndpoints: Endpoint[] = [];
