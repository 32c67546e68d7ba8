import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { classifyStance, loadStanceModel, type StanceModel } from '../text/stance/model.ts';
import type { Link } from './answers.ts';
import type { AnswerRow } from './schemas.ts';
import type { Entry } from './threads.ts';

/** `from` and `to` index the entries. */
export interface Answer extends Pick<AnswerRow, 'stance' | 'kind' | 'source' | 'confidence'> {
  from: number;
  to: number;
}

/** Gives each link its stance, and keeps count of what a reader should be warned of. */
export class StanceResolver {
  private readonly corpus: Corpus;
  private readonly entries: Entry[];
  private model: StanceModel | undefined;
  private readonly counts = { answers: 0, predicted: 0, textless: 0, foreign: 0, overruled: 0 };
  private readonly foreignLanguages = new Set<string>();

  constructor(corpus: Corpus, entries: Entry[], modelPath: string | undefined) {
    this.corpus = corpus;
    this.entries = entries;
    // The shipped model waits until it is needed; a wrong path should fail either way.
    this.model = modelPath === undefined ? undefined : loadStanceModel(modelPath);
  }

  resolve({ from, to, kind, given }: Link): Answer {
    const { author } = this.entries[from];
    const source = given ? 'given' : 'predicted';
    const { stance, confidence } = given ? { stance: given, confidence: null } : this.predict(from, to);
    this.counts.answers++;
    if (stance !== 'attack' || author < 0 || author !== this.entries[to].author) {
      return { from, to, stance, kind, source, confidence };
    }
    if (given) this.counts.overruled++;
    return { from, to, stance: 'none', kind, source, confidence: null };
  }

  warnings(): string[] {
    const { answers, predicted, textless, foreign, overruled } = this.counts;
    const languages = [...this.foreignLanguages].sort().join(', ');
    const notes: [count: number, note: string][] = [
      [predicted, `the stance is predicted, so verdicts are a first reading. ${this.model?.trust}`],
      [
        foreign,
        `the stance is none, as the model does not know the language (${languages}). See \`train stance\`.`,
      ],
      [textless, 'the stance is none, as the post has no text.'],
      [overruled, "a given attack counts as none, as it is on the author's own post."],
    ];
    return notes
      .filter(([count]) => count > 0)
      .map(([count, note]) => `For ${count} of ${answers} answers ${note}`);
  }

  private predict(from: number, to: number): Pick<Answer, 'stance' | 'confidence'> {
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
