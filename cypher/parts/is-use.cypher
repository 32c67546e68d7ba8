// Whether `use` is a use of the hashtags of `original`: the post itself, or a repost of it.

{{is-full use}}
  AND {{own original}} AND (use <> original OR {{is-original use}})
  AND {{in-language coalesce(use.lang, original.lang)}} AND {{on-platform use}}
