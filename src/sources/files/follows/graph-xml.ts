// GEXF and GraphML, whose nodes are users and whose edges are follows.
import { SwaygraphError } from '../../../model/errors.ts';
import type { SocialRecord } from '../../../model/records.ts';
import { xmlParser } from '../bytes/xml-stream.ts';
import type { Reading } from '../reading.ts';
import type { TextParser } from '../text-parser.ts';
import { followOf, platformOfUser } from './follow.ts';
import { isOtherTie, noteWeight } from './follow-rows.ts';

type Attributes = Record<string, string | undefined>;

const HANDLE_KEYS = ['handle', 'screen_name', 'screenname', 'username', 'label', 'name'];
const KIND_KEYS = ['kind', 'relationship', 'relation', 'interaction', 'edge_type', 'label', 'type'];

export function graphFormatOf(sample: string): string | undefined {
  const root = /<(gexf|graphml)[\s>]/.exec(sample.slice(0, 2000))?.[1];
  return root && (root === 'gexf' ? 'GEXF' : 'GraphML');
}

export function graphParser(format: string, reading: Reading): TextParser {
  reading.recognise(format);
  /** Both formats declare their attributes first, and name them by id after that. */
  const titles = new Map<string, string>();
  let declaredFor = '';
  let isUndirected = false;
  let item: { name: string; attributes: Attributes } | undefined;
  let key: string | undefined;

  function setAttribute(id: string | undefined, value: string | undefined): void {
    const title = titles.get(`${item?.name} ${id}`) ?? titles.get(`all ${id}`) ?? id;
    if (item && title && !['id', 'source', 'target'].includes(title)) item.attributes[title] = value?.trim();
  }

  const parser = xmlParser({
    open(name, attributes) {
      if (name === 'graph')
        isUndirected = /^(?:undirected|mutual)$/.test(
          attributes.defaultedgetype ?? attributes.edgedefault ?? '',
        );
      else if (name === 'attributes') declaredFor = attributes.class;
      else if (name === 'attribute')
        titles.set(`${declaredFor} ${attributes.id}`, attributes.title?.toLowerCase());
      else if (name === 'key')
        titles.set(`${attributes.for ?? 'all'} ${attributes.id}`, attributes['attr.name']?.toLowerCase());
      else if (name === 'node' || name === 'edge') item = { name, attributes: { ...attributes } };
      else if (name === 'attvalue') setAttribute(attributes.for ?? attributes.id, attributes.value);
      else if (name === 'data') key = attributes.key;
    },
    close(name, text) {
      if (name === 'data') setAttribute(key, text);
      if (name !== item?.name) return;
      const { attributes } = item;
      item = undefined;
      reading.row(parser.line, () =>
        name === 'node' ? nodeRecords(attributes) : edgeRecords(attributes, isUndirected, reading),
      );
    },
  });
  return parser;
}

function nodeRecords(node: Attributes): SocialRecord[] {
  const { id } = node;
  if (!id) throw new SwaygraphError('input', 'the node has no id');
  const label = HANDLE_KEYS.map((key) => node[key]).find(Boolean);
  const isHandle = label !== undefined && !/\s|^\d+$|^did:/.test(label);
  const count = node.followers ?? node.followers_count;
  return [
    {
      type: 'user',
      platform: platformOfUser(id),
      id,
      handle: isHandle ? label : undefined,
      name: isHandle || label === id ? undefined : label,
      followers: count ? Number(count) : undefined,
    },
  ];
}

function edgeRecords(edge: Attributes, isUndirected: boolean, reading: Reading): SocialRecord[] {
  if (KIND_KEYS.some((key) => isOtherTie(edge[key], 'import the posts that they were drawn from', reading)))
    return [];
  noteWeight(edge.weight, reading);
  const { source, target, type, directed } = edge;
  const follow = followOf(source, target, reading.run.options);
  const isMutual =
    type === 'undirected' ||
    type === 'mutual' ||
    directed === 'false' ||
    (isUndirected && type !== 'directed' && directed !== 'true');
  if (!isMutual) return [follow];
  reading.warn('its edges have no direction, so each was read as a follow both ways');
  return [follow, followOf(target, source, reading.run.options)];
}
