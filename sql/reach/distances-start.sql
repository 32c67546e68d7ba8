SELECT :source AS person, 0 AS hop
