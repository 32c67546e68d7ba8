// The posts of each of $names for each of its authors, and for each of its URLs.
UNWIND $names AS name
MATCH (hashtag:Hashtag {name: name})
CALL (hashtag) {
  {{entries hashtag}}
  WITH entry, count(post) AS n
  RETURN collect(CASE WHEN entry:User THEN n END) AS user, collect(CASE WHEN entry:Url THEN n END) AS url
}
RETURN name AS hashtag, user, url
