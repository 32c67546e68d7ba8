/** Text that is known to be HTML. Only `html` makes it, so whatever else reaches a page is escaped. */
class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type { Markup };
export type Content = Markup | string | number | false | null | undefined | Content[];

/** A template whose values stay text, in an element or in an attribute between double quotes. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(String.raw({ raw: parts }, ...values.map(textOf)));
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(textOf).join('');
  if (content === false) return '';
  // Controls are not HTML, and would reach a terminal that the page is written to.
  return escapeHtml(String(content ?? '').replace(/[^\P{Cc}\n\r\t]/gu, '\ufffd'));
}
