/** A comment, or the fence that comes with JSON copied from a chat or a page. */
export const PREAMBLE = /^(?:```|\/\/|#)[^\n"[{]*\n/;
