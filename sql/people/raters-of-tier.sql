SELECT rater FROM wanted_raters WHERE tier = :tier
