// The hashtag's name {{1}}, such that it sorts as in the other engines. They compare UTF-16, in which U+E000 to U+FFFF
// come last, and Neo4j compares code points.

CASE WHEN {{1}} =~ '(?s).*[\\x{e000}-\\x{ffff}].*' THEN reduce(key = '', sign IN split({{1}}, '') |
  key + CASE WHEN '\ue000' <= sign <= '\uffff' THEN '\udbff\udfff' ELSE '' END + sign) ELSE {{1}} END
