import { Link } from '../components/link.tsx';
import { PageHeader } from '../components/page-header.tsx';
import { DiscussionView } from './discussion/discussion-view.tsx';
import { DiscussionsView } from './discussion/discussions-view.tsx';
import { OverviewView } from './overview/overview-view.tsx';
import { PeopleView } from './people/people-view.tsx';
import { UserView } from './people/user-view.tsx';
import { TopicView } from './topic/topic-view.tsx';
import { TopicsView } from './topic/topics-view.tsx';
import { TrendsView } from './trends/trends-view.tsx';

/** src/http/dashboard.ts serves the page at these same addresses. */
export function viewAt(pathname: string) {
  const [, section, subject] = pathname.split('/').map(decodeURIComponent);
  switch (section) {
    case '':
      return <OverviewView />;
    case 'topics':
      return subject ? <TopicView tag={subject} /> : <TopicsView />;
    case 'trends':
      return <TrendsView />;
    case 'discussions':
      return subject ? <DiscussionView post={subject} /> : <DiscussionsView />;
    case 'users':
      return subject ? <UserView user={subject} /> : <PeopleView />;
    default:
      return <PageHeader title="No such view" lead={<Link to="/">Go to the overview</Link>} />;
  }
}
