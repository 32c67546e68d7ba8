const COLOURED = 8;

/** The largest communities have a colour each. */
export function colourOfCommunity(id: number): string {
  return id <= COLOURED ? `series-${id}` : 'series-rest';
}
