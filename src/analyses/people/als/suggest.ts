import { sharedArray } from '../../../corpus/arrays.ts';
import { runTeam } from '../../../runtime/team.ts';
import type { Ranked } from '../../ranking.ts';
import type { RunContext } from '../../report.ts';
import { allowedFor, type Candidates } from '../candidates.ts';
import { explainer } from './explain.ts';
import { type Panels, packPanels, panelSearch } from './panels.ts';
import type { AlsModel } from './train.ts';

const USERS_PER_CHUNK = 512;

/** `index` is the suggested account, and `because` the mentioned account behind it, where there is one. */
export interface Suggestion extends Ranked {
  because?: number;
}

interface Wanted {
  /** Users without ratings get nothing. */
  users: Int32Array;
  limit: number;
  candidates: Candidates;
}

interface Job extends Wanted {
  model: AlsModel;
  panels: Panels;
  /** `limit` cells for each of `users`; an unused one holds the account -1. */
  out: { accounts: Int32Array; scores: Float32Array; because: Int32Array };
}

const packed = new WeakMap<AlsModel, Panels>();

/** Gives the suggestions for the user at each position of `users`. */
export async function suggest(
  model: AlsModel,
  wanted: Wanted,
  { onProgress, signal }: RunContext = {},
  threads?: number,
): Promise<(position: number) => Suggestion[]> {
  const panels = packed.get(model) ?? packPanels(model);
  packed.set(model, panels);
  const limit = Math.min(wanted.limit, model.accounts.users.length);
  const cells = wanted.users.length * limit;
  const out = {
    accounts: sharedArray(Int32Array, cells).fill(-1),
    scores: sharedArray(Float32Array, cells),
    because: sharedArray(Int32Array, cells),
  };
  await runTeam(
    { module: 'analyses/people/als/suggest', prepare: prepareSuggestions },
    { ...wanted, limit, model, panels, out },
    {
      chunks: Math.ceil(wanted.users.length / USERS_PER_CHUNK),
      threads,
      signal,
      onProgress: (done) => onProgress?.('Choosing suggestions', done),
    },
  );
  return (position) => {
    const suggestions: Suggestion[] = [];
    for (let cell = position * limit; suggestions.length < limit && out.accounts[cell] >= 0; cell++) {
      suggestions.push({ index: out.accounts[cell], score: out.scores[cell], because: out.because[cell] });
    }
    return suggestions;
  };
}

export function prepareSuggestions({ model, panels, users, limit, candidates, out }: Job, member: number) {
  const search = panelSearch(model, panels, member);
  return (chunk: number): void => {
    const end = Math.min((chunk + 1) * USERS_PER_CHUNK, users.length);
    for (let position = chunk * USERS_PER_CHUNK; position < end; position++) {
      const user = users[position];
      if (model.raters.rowOf[user] < 0) continue;
      const explain = explainer(model, user);
      let cell = position * limit;
      for (const { index, score } of search(user, limit, allowedFor(candidates, user))) {
        out.accounts[cell] = index;
        out.scores[cell] = score;
        out.because[cell++] = explain(index);
      }
    }
  };
}
