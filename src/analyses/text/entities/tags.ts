// Tag 0 is outside any name. Each type then has a tag for a name's first token, and one for its later ones.
import { ENTITY_TYPES, type Entity } from '../../../model/labels.ts';
import type { Token } from '../tokens.ts';

export const TAG_COUNT = 1 + 2 * ENTITY_TYPES.length;

export function opensName(tag: number): boolean {
  return tag % 2 === 1;
}

function continues(tag: number): boolean {
  return tag > 0 && tag % 2 === 0;
}

export function mayFollow(previous: number, next: number): boolean {
  return !continues(next) || previous === next || previous === next - 1;
}

/** Links and mentions are never part of a name, and a hashtag is never a person. */
export function mayTag({ kind }: Token, tag: number): boolean {
  if (tag === 0) return true;
  if (kind === 'hashtag') return ENTITY_TYPES[(tag - 1) >> 1] !== 'person';
  return kind === 'word' || kind === 'number' || (kind === 'mark' && continues(tag));
}

export function tagsOf(tokens: Token[], entities: Entity[]): number[] {
  let open: Entity | undefined;
  return tokens.map((token) => {
    const entity = entities.find(({ start, end }) => start < token.end && token.start < end);
    const tag = entity ? 2 * ENTITY_TYPES.indexOf(entity.type) + (entity === open ? 2 : 1) : 0;
    open = mayTag(token, tag) ? entity : undefined;
    return open ? tag : 0;
  });
}

export function entitiesOf(tokens: Token[], tags: number[]): Entity[] {
  const entities: Entity[] = [];
  tokens.forEach(({ start, end }, at) => {
    if (continues(tags[at])) entities[entities.length - 1].end = end;
    else if (opensName(tags[at])) entities.push({ start, end, type: ENTITY_TYPES[tags[at] >> 1] });
  });
  return entities;
}
