// What in a text tells who is meant. Wider than what counts as a mention, since a miss would give someone away.

const LINK =
  /\b(?:https?:\/\/|at:\/\/|(?:[\w.+-]{1,64}@)?(?:www\.|(?:[\w-]{1,63}\.){1,5}[a-z]{2,20}\/))\S*/gi;

const LETTER = String.raw`[\w\p{Script=Latin}\p{M}]`;
const LABEL = `(?:${LETTER}|-){1,63}`;
const DOMAIN = String.raw`${LABEL}(?:\.${LABEL}){1,8}`;
const EMAIL_LETTER = `(?:${LETTER}|[.%+-])`;

/** One pattern, so that no pseudonym is taken for a name in its turn. At one place, the first kind wins. */
function namesWith(handle: string): RegExp {
  const kinds = [
    String.raw`(?<did>did:(?:plc|web):[\w%-]+(?:[.:][\w%-]+)*)`,
    `(?<!\\w)[@＠](?<mastodon>${LETTER}(?:${LETTER}|[.-]){0,100}@${DOMAIN})`,
    String.raw`(?<!${EMAIL_LETTER})(?<email>${EMAIL_LETTER}{0,63}${LETTER}(?:[@＠]| ?[[(]at[\])] ?)${DOMAIN})`,
    String.raw`[@＠]?(?<![\w-])(?<bluesky>(?:[\w-]{1,63}\.){1,6}(?:bsky\.(?:social|team)|brid\.gy))`,
    // Reddit's Markdown puts a backslash before an underscore.
    String.raw`(?:\bu|(?<!\w)\/user)\/(?<reddit>(?:\\?[\w-])+)`,
    `[@＠](?<own>${handle})`,
  ];
  return new RegExp(kinds.join('|'), 'giu');
}

const X_NAMES = namesWith(`${LETTER}+`);
const NAMES = namesWith(`${LETTER}(?:[.@]?(?:${LETTER}|-))*`);

export interface Renamer {
  handle(platform: string, handle: string): string;
  key(key: string): string;
}

/** The text of a post on `platform`, without its links and e-mail addresses, and with pseudonyms for accounts. */
export function replaceNames(platform: string, text: string, renamer: Renamer): string {
  return text.replace(LINK, '[link]').replace(platform === 'x' ? X_NAMES : NAMES, (found, ...rest) => {
    const { did, email, ...handles } = rest.at(-1) as Record<string, string | undefined>;
    if (email) return '[email]';
    if (did) return renamer.key(`bluesky:${did}`);
    const [network, handle] = Object.entries(handles).find(([, name]) => name) as [string, string];
    const sign = found.slice(0, -handle.length);
    return sign + renamer.handle(network === 'own' ? platform : network, handle.replaceAll('\\', ''));
  });
}
