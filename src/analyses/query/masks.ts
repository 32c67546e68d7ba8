/** The places that hold 1, ascending. A query's mask is mostly zeros, which are passed four at a time. */
export function placesIn(mask: Uint8Array): Int32Array {
  const fours = new Int32Array(mask.buffer, mask.byteOffset, mask.length >>> 2);
  const places = new Int32Array(mask.length + 1);
  let found = 0;
  for (let four = 0; four <= fours.length; four++) {
    if (four < fours.length && fours[four] === 0) continue;
    for (let place = 4 * four, end = Math.min(place + 4, mask.length); place < end; place++) {
      places[found] = place;
      found += mask[place];
    }
  }
  return places.subarray(0, found);
}
