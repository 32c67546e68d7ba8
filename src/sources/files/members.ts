const HIDDEN = /(?:^|\/)(?:\.[^/.]|__MACOSX\/|~\$|_SUCCESS$)/;
const DOCUMENT = /(?:^|\/)(?:readme|licen[cs]e|changelog|thumbs\.db|desktop\.ini)[^/]*$/i;
const NO_DATA =
  /\.(?:md|pdf|docx?|html?|css|py|r|rmd|ipynb|sh|jpe?g|png|gif|webp|svg|ico|mp[34]|mov|ttf|woff2?)$/i;

const ARCHIVE_MARK = /^(.*?)(?:data\/)?(?:account|manifest)\.js$/;
const ARCHIVE_PART =
  /(?:^|\/)(?:account|(?:community-|note-)?tweets?|follower|following|like)(?:-part\d+)?\.js$/;

/** The files of a folder or an archive that may hold data, in the order in which to read them. */
export function wantedMembers(names: string[]): string[] {
  const archives = names.flatMap((name) => ARCHIVE_MARK.exec(name)?.[1] ?? []);
  return names.filter((name) => isWanted(name, archives)).sort();
}

/** An X archive also holds private messages and a web app. Sorting puts its account before its posts. */
function isWanted(name: string, archives: string[]): boolean {
  if (HIDDEN.test(name) || DOCUMENT.test(name) || NO_DATA.test(name)) return false;
  const inArchive = archives.some(
    (root) =>
      name.startsWith(root) &&
      (name.endsWith('.js') || /^(?:assets|data\/[^/]+)\//.test(name.slice(root.length))),
  );
  return !inArchive || ARCHIVE_PART.test(name);
}
