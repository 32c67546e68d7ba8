import { Link } from '../components/link.tsx';
import { PageHeader } from '../components/page-header.tsx';
import { CascadeView } from './cascades/cascade-view.tsx';
import { CascadesView } from './cascades/cascades-view.tsx';
import { CommunitiesView } from './communities/communities-view.tsx';
import { CoordinationView } from './coordination/coordination-view.tsx';
import { StudyView } from './data/study-view.tsx';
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
    case 'communities':
      return <CommunitiesView />;
    case 'coordination':
      return <CoordinationView />;
    case 'cascades':
      return subject ? <CascadeView post={subject} /> : <CascadesView />;
    case 'data':
      return <StudyView />;
    default:
      return <PageHeader title="No such view" lead={<Link to="/">Go to the overview</Link>} />;
  }
}
