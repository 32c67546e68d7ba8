import { useEffect, useErrorBoundary, useRef } from 'preact/hooks';
import { needsToken } from './api/client.ts';
import { Failure } from './components/failure.tsx';
import { TokenForm } from './components/token-form.tsx';
import { TopBar } from './components/top-bar.tsx';
import { address } from './lib/router.ts';
import { useShared } from './lib/shared.ts';
import { viewAt } from './views/index.tsx';

export function App() {
  const { pathname } = useShared(address);
  const isLocked = useShared(needsToken);
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(pathname);

  // As after a page load, a keyboard or a screen reader starts from the top of the new view.
  useEffect(() => {
    if (shownPath.current !== pathname) main.current?.focus({ preventScroll: true });
    shownPath.current = pathname;
  }, [pathname]);

  return (
    <>
      <a class="skip-link" href="#main">
        Skip to the content
      </a>
      <TopBar />
      <main id="main" ref={main} tabIndex={-1}>
        {isLocked ? <TokenForm /> : <View key={pathname} pathname={pathname} />}
      </main>
    </>
  );
}

function View({ pathname }: { pathname: string }) {
  const [error, retry] = useErrorBoundary();
  return error ? <Failure error={error} retry={retry} /> : viewAt(pathname);
}
