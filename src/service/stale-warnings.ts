/** The dashboard knows this warning, and asks again while an answer carries it. */
export const RELOADING =
  'The graph has changed and is being loaded again. This answer is from before the change.';
