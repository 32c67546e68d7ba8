export { accountNetwork } from './account-network.ts';
export { communities } from './communities.ts';
export type {
  AccountNetworkOptions,
  AccountNetworkReport,
  CommunitiesOptions,
  CommunitiesReport,
} from './schemas.ts';
