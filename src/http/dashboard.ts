import express, { type RequestHandler, Router } from 'express';
import { packageFile } from '../runtime/package-files.ts';
import { browserGuide } from '../store/browser-guide.ts';

/** The page tells these apart itself, in src/web/views/index.tsx. */
const VIEWS = [
  '/',
  '/topics{/:tag}',
  '/trends',
  '/discussions{/:post}',
  '/users{/:user}',
  '/communities',
  '/coordination',
  '/cascades{/:post}',
  '/data',
];

/** Neo4j Browser fetches the guide and the style sheet from its own origin. Neither holds any data. */
const fromAnyOrigin: RequestHandler = (request, response, next) => {
  response.set({
    'Access-Control-Allow-Origin': '*',
    'Access-Control-Allow-Headers': '*',
    'Cross-Origin-Resource-Policy': 'cross-origin',
  });
  if (request.method === 'OPTIONS') response.sendStatus(204);
  else next();
};

export function dashboardRouter(): Router {
  // Files are sent relative to a root: a dot folder in the package's own path would count as hidden.
  const root = packageFile('dist/web');
  return Router()
    .get(VIEWS, (_, response) => response.sendFile('index.html', { root }))
    .use('/assets', express.static(`${root}/assets`, { immutable: true, maxAge: '1y' }))
    .use(express.static(root, { index: false }))
    .use('/neo4j', fromAnyOrigin)
    .get('/neo4j/guide.html', ({ protocol, host }, response) =>
      response.type('html').send(browserGuide(`${protocol}://${host}`)),
    )
    .get('/neo4j/style.grass', (_, response) =>
      response.type('text').sendFile('style.grass', { root: packageFile('cypher') }),
    );
}
