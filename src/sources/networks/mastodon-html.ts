import { Parser } from 'htmlparser2';

export interface StatusContent {
  text: string;
  /** As their author spelt them: a status's `tags` have lost case and accents. */
  hashtags: string[];
  urls: string[];
}

const BLOCKS = new Set(['p', 'blockquote', 'li', 'pre', 'h1', 'h2', 'h3', 'h4']);

export function parseStatusHtml(html: string): StatusContent {
  const content: StatusContent = { text: '', hashtags: [], urls: [] };
  let link: { href?: string; text: string } | undefined;
  // For clients that cannot show a quote, the server adds "RE:" and its link, which the author did not write.
  let hiddenDepth = 0;
  new Parser({
    onopentag(name, { href, class: classes }) {
      if (hiddenDepth > 0 || classes?.split(' ').includes('quote-inline')) hiddenDepth++;
      if (hiddenDepth > 0) return;
      if (name === 'br') content.text += '\n';
      if (name === 'a') link = { href, text: '' };
    },
    ontext(text) {
      if (hiddenDepth > 0) return;
      content.text += text;
      if (link) link.text += text;
    },
    onclosetag(name) {
      if (hiddenDepth > 0) {
        hiddenDepth--;
        return;
      }
      if (BLOCKS.has(name)) content.text += '\n\n';
      if (name !== 'a' || !link) return;
      if (/^[#＃]/.test(link.text)) content.hashtags.push(link.text);
      else if (link.href && !link.text.startsWith('@')) content.urls.push(link.href);
      link = undefined;
    },
  }).end(html);
  return { ...content, text: content.text.trim() };
}
