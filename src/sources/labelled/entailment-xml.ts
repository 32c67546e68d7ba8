// The XML of Alsinet et al. 2017: each <arg> is a post, and each <pair> says how its <t> answers its <h>.
import { Parser } from 'htmlparser2';
import { quote } from '../../model/errors.ts';
import { badLine } from './labelled-set.ts';
import { type Pair, rootFinder } from './pairs.ts';

function parseElements(content: string) {
  const posts = new Map<string, { text: string; lang?: string }>();
  const pairs: { label: string; line: number; t: string; h: string }[] = [];
  let post: { text: string; lang?: string } | undefined;
  let [line, read] = [1, 0];
  const parser = new Parser(
    {
      onopentag(name, { id = '', lang, entailment = '' }) {
        for (; read < parser.startIndex; read++) if (content[read] === '\n') line++;
        post = name === 'arg' ? { text: '', lang } : undefined;
        if (post) posts.set(id, post);
        if (name === 'pair') pairs.push({ label: entailment, line, t: '', h: '' });
        if ((name === 't' || name === 'h') && pairs.length > 0) pairs[pairs.length - 1][name] = id;
      },
      ontext(text) {
        if (post) post.text += text;
      },
      onclosetag() {
        post = undefined;
      },
    },
    { xmlMode: true },
  );
  parser.end(content);
  return { posts, pairs };
}

export function parseEntailmentXml(content: string, path: string): Pair[] {
  const { posts, pairs } = parseElements(content);
  const rootOf = rootFinder(new Map(pairs.map(({ t, h }) => [t, h])));
  return pairs.map(({ label, line, t, h }) => {
    const [reply, parent] = [t, h].map((id) => {
      const post = posts.get(id);
      if (!post) throw badLine(path, line, `a <pair> names the post ${quote(id)}, and no <arg> has that id`);
      return post;
    });
    return { parent: parent.text, reply: reply.text, label, lang: reply.lang, group: rootOf(t), line };
  });
}
