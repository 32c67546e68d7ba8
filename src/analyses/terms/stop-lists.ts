// The lists of stopwords-iso. They were gathered for web search, and some hold words that people post about.
import { createRequire } from 'node:module';

const SUBJECTS: Record<string, string> = {
  en: `act amount area areas arpa bill billion buy call caption case cases cause causes changes click computer copy
    course cry date effect empty face faces fact facts fire fix free front general goods group groups hell
    help home homepage html ill importance index information interest interests invention join keys length
    line man member members men microsoft mill million mine msie mug name net netscape novel null number
    numbers open opening order orders page pages problem problems research results ring room rooms section
    shell site state states system test text trillion ups value web webpage website width words work works
    world young zero`,
  es: 'acuerdo cuenta empleo estados general pais poder sal tiempo trabajo valor verdad',
  de: 'ernst gott mann mensch menschen mittel ordnung recht rechte rechten suche zeit',
};

/** The English list also has every country code, among them `ai`, `ml`, `tv` and `uk`. */
const SHORT_ENGLISH = new Set(
  'ah am an as at be by do eg go he hi id ie if im in is it ll me mr ms my no of oh ok on or re so to up us ve vs we'.split(
    ' ',
  ),
);

/** What markup and habit leave in posts of any language. */
export const NOISE = new Set(['amp', 'gt', 'lt', 'rt', 'via', 'http', 'https', 'www']);

export function stopLists(): [language: string, words: string[]][] {
  const lists: Record<string, string[]> = createRequire(import.meta.url)('stopwords-iso');
  return Object.entries(lists).map(([language, words]) => {
    const subjects = new Set(SUBJECTS[language]?.split(/\s+/));
    const isCode = (word: string) => language === 'en' && word.length === 2 && !SHORT_ENGLISH.has(word);
    return [language, words.filter((word) => !subjects.has(word) && !isCode(word))];
  });
}
