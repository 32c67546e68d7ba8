const HIDDEN = /(?:^|\/)(?:\.[^/.]|__MACOSX\/|~\$|_SUCCESS$)/;
const DOCUMENT = /(?:^|\/)(?:readme|licen[cs]e|changelog|thumbs\.db|desktop\.ini)[^/]*$/i;
const NO_DATA =
  /\.(?:md|pdf|docx?|html?|css|py|r|rmd|ipynb|sh|jpe?g|png|gif|webp|svg|ico|mp[34]|mov|ttf|woff2?)$/i;

/** An account's archive also holds private messages and much else, which must never be opened. */
const ARCHIVES = [
  {
    // X
    mark: /^(.*?)(?:data\/)?(?:account|manifest)\.js$/,
    holds: /\.js$|^(?:assets|data\/[^/]+)\//,
    wanted: /(?:^|\/)(?:account|(?:community-|note-)?tweets?|follower|following|like)(?:-part\d+)?\.js$/,
  },
  {
    // Mastodon
    mark: /^(.*\/|)actor\.json$/,
    holds: /^(?:media_attachments\/|bookmarks\.|(?:blocked|muted)_|lists\.csv$)/,
    wanted: /^$/,
  },
  {
    // Reddit
    mark: /^(.*\/|)(?:checkfile|comment_headers|comment_votes|subscribed_subreddits|chat_history)\.csv$/,
    holds: /^[^/]+\.csv$/,
    wanted: /^(?:statistics|posts|comments)\.csv$/,
  },
];
/** These say whose archive it is, so they come before the rest of their folder. */
const OWNER_FILE = /(?<=^|\/)(?=account\.js$|actor\.json$|statistics\.csv$)/;

/** The files of a folder or an archive that may hold data, in the order in which to read them. */
export function wantedMembers(names: string[]): string[] {
  const archives = ARCHIVES.flatMap((kind) => {
    const roots = new Set(names.flatMap((name) => kind.mark.exec(name)?.[1] ?? []));
    return Array.from(roots, (root) => ({ ...kind, root }));
  });
  function isWanted(name: string): boolean {
    if (HIDDEN.test(name) || DOCUMENT.test(name) || NO_DATA.test(name)) return false;
    return archives.every(({ root, holds, wanted }) => {
      const inside = name.slice(root.length);
      return !name.startsWith(root) || !holds.test(inside) || wanted.test(inside);
    });
  }
  const sortable = names.filter(isWanted).map((name) => name.replace(OWNER_FILE, '\0'));
  return sortable.sort().map((name) => name.replace('\0', ''));
}
