// What the report's sections are built from.
import type { UserRow } from '../../analyses/report.ts';
import { isWebAddress, nameOf } from '../display.ts';
import { type Content, html, type Markup } from '../html.ts';

export function section(title: string, about: Content, body: Content): Markup {
  return html`<section><h2>${title}</h2>${about && html`<p class="about">${about}</p>`}${body}</section>\n`;
}

/** A column's name ends in `#` when it holds figures. Without rows, it says `none`. */
export function table(columns: string[], rows: Content[][], none: string): Markup {
  if (rows.length === 0) return html`<p>${none}</p>`;
  const kinds = columns.map((name) => (name.endsWith('#') ? 'figure' : 'words'));
  const head = columns.map((name, at) => html`<th class="${kinds[at]}">${name.replace(/#$/, '')}</th>`);
  const body = rows.map(
    (cells) => html`<tr>${cells.map((cell, at) => html`<td class="${kinds[at]}">${cell}</td>`)}</tr>\n`,
  );
  return html`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

export function list(items: Content[]): Markup {
  return html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

/** Text from the data, which cannot turn the direction of what stands around it. */
export function quoted(text: string): Markup {
  return html`<bdi>${text}</bdi>`;
}

export function names(users: UserRow[]): Content {
  return users.map((user, at) => [at > 0 && ', ', quoted(nameOf(user))]);
}

export function link(url: string, text: string): Markup {
  return isWebAddress(url)
    ? html`<a href="${url}" rel="noopener noreferrer">${quoted(text)}</a>`
    : quoted(text);
}

export function bar(value: number, max: number): Markup {
  return html`<span class="bar"><span style="width:${(max > 0 ? (100 * value) / max : 0).toFixed(1)}%"></span></span>`;
}

/** Backticks mark a command. */
export function message(text: string): Content {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? html`<code>${part}</code>` : part));
}
