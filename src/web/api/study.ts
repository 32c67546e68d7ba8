import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { StudyReply } from '../../http/endpoints/data-schemas.ts';

/** Undefined until the service has answered. */
export const Study = createContext<StudyReply | undefined>(undefined);

/** What writes is shown only once the service has said that this caller may. */
export function useMayWrite(): boolean {
  return useContext(Study)?.readOnly === false;
}
