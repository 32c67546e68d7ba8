// Binds `steps` to the tokens of $query, each ready to be tried on a post.

// Cypher cannot cut links and handles out of a text, so a pattern steps over them until it stands at the term.
// The text is in NFKC, which has no …, so that character marks the start of each link. No word starts with a mark.
WITH '(?:…[^\\s\\x{1680}\\x{2028}\\x{2029}\\x{feff}]*+|(?<!\\w)@\\w++(?:[\\w-]{0,63}+(?:\\.[\\w-]++)++)?+(?:@[\\w-]++(?:\\.[\\w-]++)++)?+)' AS skipped,
  '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}\\x{3006}\\x{30fc}]' AS unspaced
WITH skipped, '(?:(?!' + unspaced + ')[\\p{L}\\p{M}\\p{N}_])' AS letter,
  '(?:(?:' + skipped + '|[^\\p{L}\\p{M}\\p{N}_])(?:(?!' + unspaced + ')\\p{M})*+)++' AS gap
WITH COLLECT {
  UNWIND $query AS token
  WITH token, CASE
    WHEN token IN ['(', ')', 'OR', '-'] THEN token
    WHEN left(token, 1) IN ['#', '@'] THEN left(token, 1)
    WHEN token CONTAINS ':' THEN split(token, ':')[0] + ':'
    ELSE '' END AS kind
  WITH kind, toLower(substring(token, size(kind))) AS value
  WITH kind, value, split(replace(value, '*', ''), ' ') AS words
  WITH kind, value, words, CASE kind
    WHEN '' THEN reduce(row = '\\Q' + words[0] + '\\E', word IN tail(words) | row + gap + '\\Q' + word + '\\E')
      + CASE WHEN value ENDS WITH '*' THEN '' ELSE '(?!' + letter + ')' END
    WHEN 'text:' THEN reduce(row = '', place IN range(0, size(value) - 1) | row + CASE substring(value, place, 1)
      WHEN ' ' THEN '(?: |' + skipped + ')' ELSE '(?!' + skipped + ')\\Q' + substring(value, place, 1) + '\\E' END)
    END AS term
  // A handle that nobody has now means those who once had it.
  WITH kind, value, words, term, COLLECT {
    UNWIND CASE WHEN kind IN ['@', 'from:', 'to:'] THEN [1] END AS needed
    MATCH (user:User) WHERE {{own user}}
    WITH user, value = toLower(coalesce(user.handle, '')) OR toLower(user.id) IN [value, '@' + value] AS isNow
    WHERE isNow OR value IN [former IN user.formerHandles | toLower(former)]
    WITH isNow, collect(user.key) AS keys
    RETURN keys ORDER BY isNow DESC
  }[0] AS users
  RETURN {kind: kind, value: value, users: users, clue: words[0], pattern: CASE kind
    WHEN 'domain:' THEN '\\w+://(?:[^/@]*@)?+(?:[^/:?#]*\\.)?\\Q' + value + '\\E\\.?(?:[/:?#].*)?'
    ELSE '(?s)(?:(?!' + term + ')(?:' + skipped + CASE kind WHEN '' THEN '|(?!\\p{M})' + letter + '++' ELSE '' END + '|.))*+.+' END}
} AS steps
