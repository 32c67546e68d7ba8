import { Shared } from './shared.ts';

type Theme = 'light' | 'dark';

const STORAGE_KEY = 'swaygraph-theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

export const theme = new Shared(applyTheme());

prefersDark.addEventListener('change', () => theme.set(applyTheme()));

/** Choosing the system's own theme goes back to following the system. */
export function switchTheme(): void {
  const next = theme.value === 'dark' ? 'light' : 'dark';
  if (next === systemTheme()) localStorage.removeItem(STORAGE_KEY);
  else localStorage.setItem(STORAGE_KEY, next);
  theme.set(applyTheme());
}

/** The present value of a colour in styles/tokens.css, for WebGL, which cannot read style sheets. */
export function colourOf(token: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).trim();
}

function systemTheme(): Theme {
  return prefersDark.matches ? 'dark' : 'light';
}

function applyTheme(): Theme {
  const chosen = localStorage.getItem(STORAGE_KEY);
  const shown = chosen === 'light' || chosen === 'dark' ? chosen : systemTheme();
  document.documentElement.dataset.theme = shown;
  return shown;
}
