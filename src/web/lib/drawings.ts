// The Cypher that draws each view in Neo4j Browser, from the files that the guide also uses.
import audience from '../../../cypher/draw-audience.cypher?raw';
import cascade from '../../../cypher/draw-cascade.cypher?raw';
import communities from '../../../cypher/draw-communities.cypher?raw';
import coordination from '../../../cypher/draw-coordination.cypher?raw';
import discussion from '../../../cypher/draw-discussion.cypher?raw';
import topic from '../../../cypher/draw-topic.cypher?raw';
import topicMap from '../../../cypher/draw-topic-map.cypher?raw';
import trends from '../../../cypher/draw-trends.cypher?raw';
import { withValues } from './cypher-text.ts';

export interface Drawing {
  /** What it draws, and what it needs. */
  about: string;
  query: string;
}

export function topicMapDrawing(limit: number): Drawing {
  return {
    about:
      'Draws the most used hashtags, linked by similarity. Run `swaygraph publish` first, which stores those links.',
    query: withValues(topicMap, { limit }),
  };
}

export function topicDrawing(hashtags: string[], users: string[], since?: string, until?: string): Drawing {
  return {
    about:
      'Draws the leading users, their best posts on the topic, and the hashtags and links in those posts.',
    query: withValues(topic, {
      topic: hashtags,
      users,
      posts: 3,
      since: since ?? null,
      until: until ?? null,
    }),
  };
}

export function trendsDrawing(hashtags: string[], until?: string): Drawing {
  return {
    about: 'Draws the trending hashtags with their latest stored posts, and who wrote them.',
    query: withValues(trends, { hashtags, posts: 8, until: until ?? null }),
  };
}

export function discussionDrawing(roots: string[]): Drawing {
  return {
    about: 'Draws who answers whom. After `swaygraph publish` it also shows the attacks and supports.',
    query: withValues(discussion, { roots, limit: Math.floor(150 / Math.max(1, roots.length)) }),
  };
}

export function audienceDrawing(users: string[], over: string): Drawing {
  return {
    about: 'Draws the best connected part of the audience, two hops deep.',
    query: withValues(audience, { users, over, each: users.length > 1 ? 3 : 6 }),
  };
}

export function communitiesDrawing(): Drawing {
  return {
    about:
      'Draws the best connected accounts of each community. Run `swaygraph publish --parts communities` first.',
    query: withValues(communities, { communities: 6, each: 20 }),
  };
}

export function coordinationDrawing(): Drawing {
  return {
    about: 'Draws the accounts that acted together. Run `swaygraph publish --parts coordination` first.',
    query: withValues(coordination, { group: null, limit: 140 }),
  };
}

/** Null takes the largest. */
export function cascadeDrawing(post: string | null): Drawing {
  return {
    about: 'Draws who passed the post to whom. Run `swaygraph publish --parts cascades` first.',
    query: withValues(cascade, { post, limit: 120 }),
  };
}
