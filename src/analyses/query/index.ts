// The analyses of words, for the library.
export { posts } from '../posts/posts.ts';
export type { PostsOptions, PostsReport, TimelineOptions, TimelineReport } from '../posts/schemas.ts';
export { timeline } from '../posts/timeline.ts';
export type { TermsOptions, TermsReport } from '../terms/schemas.ts';
export { terms } from '../terms/terms.ts';
export type { ThemesOptions, ThemesReport } from '../themes/schemas.ts';
export { themes } from '../themes/themes.ts';
