export type {
  Counts,
  ProfileOptions,
  ProfileReport,
  SummaryOptions,
  SummaryReport,
  UsersOptions,
  UsersReport,
} from './schemas.ts';
export { summary } from './summary.ts';
export { searchUsers, userProfile } from './users.ts';
