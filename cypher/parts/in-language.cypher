// Whether the language {{1}} passes the filter. en also takes en-gb.

($lang IS NULL OR {{1}} + '-' STARTS WITH toLower($lang) + '-')
