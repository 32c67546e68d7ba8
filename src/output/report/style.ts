import { html } from '../html.ts';

/** Light whatever the system's theme, as it is a document. The colours are the dashboard's. */
export const STYLE = html`<style>
@page { margin: 16mm; }
* { box-sizing: border-box; margin: 0; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { max-width: 768px; margin: auto; padding: 32px 24px; background: #fff; color: #171c26; overflow-wrap: anywhere;
  font: 14px/1.45 -apple-system, "Segoe UI", Inter, Roboto, "Liberation Sans", sans-serif; font-variant-numeric: tabular-nums; }
h1 { font-size: 28px; line-height: 1.2; letter-spacing: -0.02em; }
h2 { font-size: 17px; }
h3 { font-size: 14px; }
h2, h3, h2 + .about { break-after: avoid; }
section { margin-top: 26px; }
section > :not(h2, h2 + .about), header > p { margin-top: 8px; }
tr, li, svg, blockquote, pre, .group { break-inside: avoid; }
a { color: #2257c5; text-decoration: none; }
.about, th, dt, .sources { color: #5c6676; font-size: 12.5px; font-weight: normal; }
strong { color: #171c26; }
dl { display: flex; flex-wrap: wrap; gap: 8px 40px; margin-top: 16px; padding: 10px 0; border-block: 1px solid #e3e6eb; }
dd { font-size: 21px; font-weight: 600; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 4px 0 4px 14px; text-align: left; vertical-align: baseline; }
tr > :first-child { padding-left: 0; }
td { border-top: 1px solid #e3e6eb; }
.figure { width: 1%; text-align: right; white-space: nowrap; }
ul { padding-left: 18px; }
.sources ul { columns: 20em; column-gap: 30px; font-size: 11.5px; }
.bar { display: inline-block; width: 130px; }
.bar span { display: block; height: 9px; border-radius: 2px; background: #3570df; }
blockquote, pre { padding: 8px 12px; border-radius: 6px; background: #f1f3f6; }
.text { overflow: hidden; white-space: pre-line; }
pre { white-space: pre-wrap; }
code { font: 12px ui-monospace, Menlo, "Liberation Mono", monospace; }
svg { display: block; width: 100%; }
svg text { fill: #5c6676; font-size: 11px; }
rect, circle { fill: currentcolor; }
.grid { stroke: #e3e6eb; }
.links { stroke: #e3e6eb; stroke-width: 0.06; }
.swatch { display: inline-block; width: 10px; height: 10px; border-radius: 2px; background: currentcolor; }
.swatch.reposts { margin-left: 10px; }
.posts, .c1 { color: #3570df; } .reposts, .c0 { color: #b4bcc9; } .c2 { color: #f0953a; } .c3 { color: #22a58a; }
.c4 { color: #8c63d8; } .c5 { color: #de5b86; } .c6 { color: #3bb2d9; }
@media print { body { max-width: none; padding: 0; font-size: 13px; } thead, tbody > :nth-child(-n + 2) { break-after: avoid; } }
@media screen and (max-width: 600px) {
  body { padding: 20px 12px; font-size: 13px; } .bar { width: 0; } th, td { padding-left: 5px; } th { font-size: 11px; }
  section { overflow-x: auto; } td.words:not(:has(.bar)) { min-width: 7em; } svg text { font-size: 14px; }
}
</style>`;
