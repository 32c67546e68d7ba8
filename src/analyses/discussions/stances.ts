import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import type { Stance } from '../../model/records.ts';
import { classifyStance, loadStanceModel, type StanceModel } from '../text/stance/model.ts';
import { storedLabel } from '../text/stored-label.ts';
import type { Link } from './answers.ts';
import type { AnswerRow } from './schemas.ts';
import type { Entry } from './threads.ts';

/** `from` and `to` index the entries. */
export interface Answer extends Pick<AnswerRow, 'stance' | 'kind' | 'source' | 'confidence' | 'model'> {
  from: number;
  to: number;
}

type Reading = Pick<Answer, 'stance' | 'confidence' | 'model'>;

export function isToOwnPost(entries: Entry[], { from, to }: Pick<Link, 'from' | 'to'>): boolean {
  return entries[from].author >= 0 && entries[from].author === entries[to].author;
}

/** Gives each link its stance: the given one, else a stored label, else the small model's. Counts what to warn of. */
export class StanceResolver {
  private readonly corpus: Corpus;
  private readonly entries: Entry[];
  private model: StanceModel | undefined;
  private readonly counts = { answers: 0, predicted: 0, textless: 0, foreign: 0, overruled: 0 };
  private readonly storedBy = new Map<string, number>();
  private readonly foreignLanguages = new Set<string>();

  constructor(corpus: Corpus, entries: Entry[], modelPath: string | undefined) {
    this.corpus = corpus;
    this.entries = entries;
    // The shipped model waits until it is needed; a wrong path should fail either way.
    this.model = modelPath === undefined ? undefined : loadStanceModel(modelPath);
  }

  resolve({ from, to, kind, given }: Link): Answer {
    const source = given ? 'given' : 'predicted';
    const { stance, confidence, model }: Reading = given
      ? { stance: given, confidence: null }
      : (this.stored(from, to) ?? this.predict(from, to));
    this.counts.answers++;
    if (stance !== 'attack' || !isToOwnPost(this.entries, { from, to })) {
      return { from, to, stance, kind, source, confidence, model };
    }
    if (given) this.counts.overruled++;
    return { from, to, stance: 'none', kind, source, confidence: null, model };
  }

  warnings(): string[] {
    const { answers, predicted, textless, foreign, overruled } = this.counts;
    const languages = [...this.foreignLanguages].sort().join(', ');
    const notes: [count: number, note: string][] = [
      ...[...this.storedBy].map(([model, count]): [number, string] => [
        count,
        `the stance is a stored label, predicted by ${model}, and may be wrong.`,
      ]),
      [predicted, `the stance is predicted, so verdicts are a first reading. ${this.model?.trust}`],
      [
        foreign,
        `the stance is none, as the model does not know the language (${languages}). See \`train stance\` and \`label stance\`.`,
      ],
      [textless, 'the stance is none, as the post has no text.'],
      [overruled, "a given attack counts as none, as it is on the author's own post."],
    ];
    return notes
      .filter(([count]) => count > 0)
      .map(([count, note]) => `For ${count} of ${answers} answers ${note}`);
  }

  private stored(from: number, to: number): Reading | undefined {
    const stored = storedLabel(this.corpus, 'stance', this.entries[from].post, this.entries[to].post);
    if (!stored) return undefined;
    const { label, confidence = null, model } = stored;
    this.storedBy.set(model, (this.storedBy.get(model) ?? 0) + 1);
    return { stance: label as Stance, confidence, model };
  }

  private predict(from: number, to: number): Reading {
    const reply = this.textAt(from);
    if (reply === '') {
      this.counts.textless++;
      return { stance: 'none', confidence: 0 };
    }
    this.model ??= loadStanceModel();
    const lang = this.corpus.languages[this.corpus.posts.lang[this.entries[from].post]];
    const prediction = classifyStance(this.model, { parent: this.textAt(to), reply, lang });
    this.counts[prediction.knownLanguage ? 'predicted' : 'foreign']++;
    if (!prediction.knownLanguage) this.foreignLanguages.add(prediction.lang);
    return prediction;
  }

  private textAt(position: number): string {
    const { post, missing } = this.entries[position];
    return missing ? '' : stringAt(this.corpus.posts.texts, post);
  }
}
