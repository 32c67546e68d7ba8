SELECT term FROM user_terms WHERE author = :subject AND holders > 1 LIMIT 1
