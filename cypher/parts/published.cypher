// What publish wrote as the property {{2}} of {{1}}, which is in the copy {{3}}. Version 1 of the graph has no copies.

CASE WHEN EXISTS { (:Swaygraph {schemaVersion: 1}) } THEN coalesce({{1}}.{{3}}, {{1}}.{{2}}) ELSE {{1}}.{{3}} END
