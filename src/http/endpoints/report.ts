import { rethrowReworded } from '../../model/wording.ts';
import { REPORT_POLICY, reportOptions } from '../../output/report/schemas.ts';
import { jobsIn } from '../../runtime/jobs.ts';
import { forHttp } from '../../service/render.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';

const jobs = jobsIn<typeof import('../../output/report/page.ts')>('output/report/page');

export const reportEndpoints: Endpoint[] = [
  defineEndpoint({
    method: 'get',
    path: '/topics/{tag}/report',
    summary: 'Give a topic’s report as one HTML page, which opens offline and prints',
    options: reportOptions,
    rawReply: ['text/html'],
    async handle({ service, options: settings, caller, response }) {
      const { provenanceOf } = await import('../../output/report/provenance.ts');
      const [{ corpus, warnings }, provenance] = await Promise.all([
        service.dataset.current(),
        provenanceOf(service.dataset),
      ]);
      provenance.warnings.unshift(...warnings);
      const job = jobs.callWithCorpus('reportPage', corpus, { settings, provenance });
      const { html } = await service.offload('report', job, caller.signal).catch(rethrowReworded(forHttp));
      response.set('Content-Security-Policy', REPORT_POLICY).type('html').send(html);
      return undefined;
    },
  }),
];
