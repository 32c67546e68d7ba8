// Whether the relationship {{1}} stands: it is not from a publish of the part {{2}} that is unfinished or replaced.

(coalesce({{1}}.swaygraphGeneration, -1) IN
  [-1, coalesce(COLLECT { MATCH (state:Swaygraph {name: 'published {{2}}'}) RETURN state.generation }[0], 0)])
