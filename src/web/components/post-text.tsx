import { type Entity, type Piece, piecesOf } from '../lib/text-pieces.ts';
import { HashtagLink } from './hashtag-link.tsx';
import { OutsideLink } from './outside-link.tsx';

export function PostText({ text, entities }: { text: string | null; entities?: Entity[] }) {
  if (text === null) return <p class="post-text hint">The data does not hold this post’s text.</p>;
  return (
    <p class="post-text" dir="auto">
      {piecesOf(text, entities).map(showPiece)}
    </p>
  );
}

function showPiece(piece: Piece) {
  switch (piece.kind) {
    case 'url':
      return <OutsideLink url={piece.text}>{piece.text}</OutsideLink>;
    case 'hashtag':
      return <HashtagLink hashtag={piece.text.slice(1)} />;
    case 'entity':
      return (
        <mark data-type={piece.type} title={piece.type}>
          {piece.text}
        </mark>
      );
    default:
      return piece.text;
  }
}
