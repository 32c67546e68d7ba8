import { Router } from 'express';

export function dashboardRouter(): Router {
  return Router().get('/', (_, response) => response.redirect('/docs'));
}
