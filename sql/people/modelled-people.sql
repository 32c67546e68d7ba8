SELECT * FROM people WHERE platform = :modelPlatform
