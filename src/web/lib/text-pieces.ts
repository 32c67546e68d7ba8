import { isWebAddress } from '../../output/display.ts';

export interface Entity {
  start: number;
  end: number;
  type: string;
}

export type Piece =
  { kind: 'text' | 'url' | 'hashtag'; text: string } | { kind: 'entity'; text: string; type: string };

const LINK =
  /https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]'’”…]|(?<![\p{L}\p{N}&/])#(?=\d*\p{L})[\p{L}\p{M}\p{N}_]+/giu;

/** Cuts a post into what is shown differently. The pieces always join up to the text; links win over entities. */
export function piecesOf(text: string, entities: Entity[] = []): Piece[] {
  const links = Array.from(text.matchAll(LINK), ({ 0: found, index: start }) => {
    const kind = found.startsWith('#') ? 'hashtag' : isWebAddress(found) ? 'url' : 'text';
    return { start, end: start + found.length, piece: { kind, text: found } satisfies Piece };
  });
  const names = entities
    .filter(({ start, end }) => links.every((link) => link.end <= start || end <= link.start))
    .map(({ start, end, type }) => {
      return { start, end, piece: { kind: 'entity', text: text.slice(start, end), type } satisfies Piece };
    });

  const pieces: Piece[] = [];
  let done = 0;
  for (const { start, end, piece } of [...links, ...names].sort((a, b) => a.start - b.start)) {
    if (start < done) continue;
    pieces.push({ kind: 'text', text: text.slice(done, start) }, piece);
    done = end;
  }
  pieces.push({ kind: 'text', text: text.slice(done) });
  return pieces.filter((piece) => piece.text !== '');
}
