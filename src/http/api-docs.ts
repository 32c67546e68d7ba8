import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import express, { Router } from 'express';
import type { Endpoint } from './endpoint.ts';
import { openApiDocument } from './openapi.ts';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>swaygraph API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="api"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script src="/docs/start.js"></script>
</html>`;

// Without `validatorUrl: null` the page would send the document to an outside service.
const START = `SwaggerUIBundle({ url: '/openapi.json', dom_id: '#api', validatorUrl: null });`;

/** The OpenAPI document, and a page to read and try it. */
export function apiDocsRouter(endpoints: Endpoint[]): Router {
  const assets = dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'));
  let document: object | undefined;
  return Router()
    .get(['/openapi.json', '/v1/openapi.json'], (_, response) => {
      document ??= openApiDocument(endpoints);
      response.json(document);
    })
    .get('/docs', (_, response) => response.type('html').send(PAGE))
    .get('/docs/start.js', (_, response) => response.type('js').send(START))
    .use('/docs', express.static(assets, { index: false }));
}
