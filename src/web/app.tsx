import { useEffect, useErrorBoundary, useRef } from 'preact/hooks';
import type { StudyReply } from '../http/endpoints/data-schemas.ts';
import { needsToken } from './api/client.ts';
import { Study } from './api/study.ts';
import { useAnswer } from './api/use-answer.ts';
import { Failure } from './components/failure.tsx';
import { FilterBar } from './components/filter-bar.tsx';
import { TokenForm } from './components/token-form.tsx';
import { TopBar } from './components/top-bar.tsx';
import { address } from './lib/router.ts';
import { useShared } from './lib/shared.ts';
import { viewAt } from './views/index.tsx';

export function App() {
  const { pathname } = useShared(address);
  const isLocked = useShared(needsToken);
  const study = useAnswer<StudyReply>(isLocked ? undefined : '/study');
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(pathname);

  // As after a page load, a keyboard or a screen reader starts from the top of the new view.
  useEffect(() => {
    if (shownPath.current !== pathname) main.current?.focus({ preventScroll: true });
    shownPath.current = pathname;
  }, [pathname]);

  return (
    <Study.Provider value={study.data}>
      <a class="skip-link" href="#main">
        Skip to the content
      </a>
      <TopBar />
      {!isLocked && <FilterBar />}
      <main id="main" ref={main} tabIndex={-1}>
        {isLocked ? <TokenForm /> : <View key={pathname} pathname={pathname} />}
      </main>
    </Study.Provider>
  );
}

function View({ pathname }: { pathname: string }) {
  const [error, retry] = useErrorBoundary();
  return error ? <Failure error={error} retry={retry} /> : viewAt(pathname);
}
