SELECT count(*) AS users FROM distances WHERE hop = :hop
