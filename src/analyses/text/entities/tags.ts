// Tag 0 is outside any name. Each type then has a tag for a name's first token, and one for its later ones.
import { ENTITY_TYPES, type Entity, type EntityType } from '../../../model/labels.ts';
import type { Token, TokenKind } from '../tokens.ts';

export const TAG_COUNT = 1 + 2 * ENTITY_TYPES.length;

/** A hashtag that ends in a year is an event. */
const DATED = /\d\d$/;
const NAME_PARTS = new Set<TokenKind>(['word', 'number', 'mark']);

function typeOf(openingTag: number): EntityType {
  return ENTITY_TYPES[openingTag >> 1];
}

export function opensName(tag: number): boolean {
  return tag % 2 === 1;
}

function continues(tag: number): boolean {
  return tag > 0 && tag % 2 === 0;
}

export function mayFollow(previous: number, next: number): boolean {
  return !continues(next) || previous === next || previous === next - 1;
}

/** Links and mentions are no part of a name. A hashtag can only be a whole name, and never a person's. */
export function mayTag(tokens: Token[], at: number, tag: number): boolean {
  if (tag === 0) return true;
  const { kind, form } = tokens[at];
  if (continues(tag)) return NAME_PARTS.has(kind) && tokens[at - 1]?.kind !== 'hashtag';
  return (
    kind === 'word' ||
    kind === 'number' ||
    (kind === 'hashtag' && typeOf(tag) !== 'person' && !DATED.test(form))
  );
}

export function tagsOf(tokens: Token[], entities: Entity[]): number[] {
  let open: Entity | undefined;
  return tokens.map((token, at) => {
    const entity = entities.find(({ start, end }) => start < token.end && token.start < end);
    const tag = entity ? 2 * ENTITY_TYPES.indexOf(entity.type) + (entity === open ? 2 : 1) : 0;
    open = mayTag(tokens, at, tag) ? entity : undefined;
    return open ? tag : 0;
  });
}

export function entitiesOf(tokens: Token[], tags: number[]): Entity[] {
  const entities: Entity[] = [];
  tokens.forEach(({ start, end }, at) => {
    if (continues(tags[at])) entities[entities.length - 1].end = end;
    else if (opensName(tags[at])) entities.push({ start, end, type: typeOf(tags[at]) });
  });
  return entities;
}
