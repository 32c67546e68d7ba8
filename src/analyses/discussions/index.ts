export { DiscussionBuilder, type DiscussionMessage } from './builder.ts';
export { discussion } from './discussion.ts';
export { discussions } from './discussions.ts';
export { type DiscussionDocument, discussionApx, discussionDocument, discussionGraph } from './formats.ts';
export type {
  AnswerRow,
  DiscussionOptions,
  DiscussionReport,
  DiscussionRow,
  DiscussionsOptions,
  DiscussionsReport,
  DiscussionsRow,
  Status,
} from './schemas.ts';
