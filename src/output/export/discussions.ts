import { type DiscussionReport, discussionOptions } from '../../analyses/discussions/schemas.ts';
import { defineFormat, type ExportFormat, writeText } from './format.ts';
import { toGexf } from './gexf.ts';

type Formats = typeof import('../../analyses/discussions/formats.ts');

const exportOptions = discussionOptions
  .omit({ program: true, limit: true, stability: true, seed: true })
  .extend({
    post: discussionOptions.shape.post.describe('With discussion, apx or gexf: any post of the thread'),
  });

function discussionFormat(
  name: string,
  render: (formats: Formats, report: DiscussionReport) => string | Promise<string>,
): ExportFormat {
  return defineFormat({
    name,
    subject: 'post',
    options: exportOptions,
    async write({ dataset, options, output, context }) {
      const { discussion } = await import('../../analyses/discussions/discussion.ts');
      const report = discussion((await dataset.current()).corpus, options, context);
      await writeText(output, [await render(await import('../../analyses/discussions/formats.ts'), report)]);
      return report.warnings;
    },
  });
}

export const discussionsFormats: ExportFormat[] = [
  discussionFormat(
    'discussion',
    (formats, report) => `${JSON.stringify(formats.discussionDocument(report), null, 2)}\n`,
  ),
  discussionFormat('apx', (formats, report) => formats.discussionApx(report)),
  discussionFormat('gexf', (formats, report) => toGexf(formats.discussionGraph(report))),
];
