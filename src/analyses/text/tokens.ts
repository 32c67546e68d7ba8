export type TokenKind = 'url' | 'mention' | 'hashtag' | 'emoticon' | 'number' | 'word' | 'emoji' | 'mark';

export interface Token {
  kind: TokenKind;
  /** As written. */
  text: string;
  /** Lower case, with straight quotes and stretched letters cut to two. Links and mentions each have one form. */
  form: string;
  /** In UTF-16 units. */
  start: number;
  end: number;
}

const LETTER = String.raw`\p{L}\p{M}\p{N}_`;
const CLITIC = `(?:n['’]t|['’](?:s|m|d|re|ve|ll))(?![${LETTER}])`;

// The first that matches wins. None looks far past what it takes, so the time is linear in the text.
const PATTERNS: [TokenKind, string][] = [
  ['url', String.raw`(?:https?://|www\.|pic\.twitter\.com/)[^\s"“”<>]+`],
  ['mention', String.raw`[@＠]\w+(?:[.@-]\w+){0,8}|/?\bu/[\w-]{3,20}`],
  ['hashtag', `[#＃][${LETTER}]+`],
  [
    'emoticon',
    String.raw`(?:[:;=]['-]?(?:[)(]+|[DP/|*\]\[])|(?:<|&lt;)3+|\^_{0,9}\^|-_{1,9}-)(?![${LETTER}/])`,
  ],
  ['number', String.raw`\d+(?:[.,:/]\d+)+`],
  [
    'word',
    String.raw`${CLITIC}|(?:[a-z]\.){2,9}|(?:[odl]['’](?=\p{L}{3})|[a-z]{1,2}&(?=[a-z]\b))?(?!\p{M})(?:(?!n['’]t)[${LETTER}])+`,
  ],
  ['emoji', String.raw`\p{Extended_Pictographic}|\p{Regional_Indicator}{2}`],
  ['mark', String.raw`&(?:amp|lt|gt|quot);|[!?]+|\.+|-+|[^\s\p{M}\p{Cf}\p{Emoji_Modifier}]`],
];
const TOKEN = new RegExp(PATTERNS.map(([, pattern]) => `(${pattern})`).join('|'), 'giu');

const IRREGULAR = /[&“”…‘’]|(.)\1\1/;
const STRETCHED = /(\D)\1{2,}/g;
const SPELLINGS = new Map([
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&quot;', '"'],
  ['“', '"'],
  ['”', '"'],
  ['…', '..'],
]);

function formOf(kind: TokenKind, text: string): string {
  if (kind === 'url') return 'http://';
  if (kind === 'mention') return '@user';
  const lower = text.toLowerCase();
  if (!IRREGULAR.test(lower)) return lower;
  return SPELLINGS.get(lower) ?? lower.replace(STRETCHED, '$1$1').replace(/[‘’]/, "'");
}

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    let group = 1;
    while (match[group] === undefined) group++;
    const [kind] = PATTERNS[group - 1];
    tokens.push({
      kind,
      text: match[0],
      form: formOf(kind, match[0]),
      start: match.index,
      end: TOKEN.lastIndex,
    });
  }
  return tokens;
}

/** A hashtag counts as the word that it spells. */
export function bareForm({ kind, form }: Token): string {
  return kind === 'hashtag' ? form.slice(1) : form;
}
