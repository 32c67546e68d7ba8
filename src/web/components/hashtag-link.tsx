import { topicAddress } from '../lib/addresses.ts';
import { Link } from './link.tsx';

export function HashtagLink({ hashtag, label = hashtag }: { hashtag: string; label?: string }) {
  return <Link to={topicAddress(hashtag)}>#{label}</Link>;
}
