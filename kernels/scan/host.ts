// What the kernel imports, under this file's name.

/** `kind` counts hashtags, links and mentions from 0. The JSON is their list, or else the post's text. */
export declare function writeEntitiesOf(
  kind: i32,
  json: usize,
  jsonEnd: usize,
  platform: usize,
  platformEnd: usize,
): bool;
