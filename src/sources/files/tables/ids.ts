// Spreadsheets and data frames keep an id as a double, which drops its last digits.
import { postAt } from './addresses.ts';

const SCIENTIFIC = /^\d(?:[.,](\d+))?e\+?(\d\d?)$/i;

/** Takes off what tools put on an id to keep it as text, and the `.0` of a data frame. */
export function cleanId(written: string): string {
  if (/^\d+$/.test(written)) return written;
  const marked = /^(?:x(?=\d{5})|'|=?"|ID:? ?)(\d+)["']?$/.exec(written) ?? /^(\d+)[.,]0+$/.exec(written);
  if (marked) return marked[1];
  if (/^\d{1,3}(?:,\d{3})+$/.test(written)) return written.replaceAll(',', '');
  const [, digits = '', exponent] = SCIENTIFIC.exec(written) ?? [];
  const isWhole =
    exponent !== undefined && digits.length >= Number(exponent) && Number.isSafeInteger(numeric(written));
  return isWhole ? String(numeric(written)) : written;
}

/** A hexadecimal or base-36 id such as `1e5` has no point and no plus sign. */
export function isRounded(id: string): boolean {
  return SCIENTIFIC.test(id) && /[.,+]/.test(id);
}

/** Whether rounding `exact` can have given `id`. */
export function isRoundingOf(id: string, exact: string): boolean {
  const error = Math.abs(numeric(id) / Number(exact) - 1);
  if (isRounded(id)) return error <= 10 ** -Math.min(decimalsOf(id), 14);
  // Written out in full, a rounded id ends in zeros or is a double to the last digit.
  return error <= 1e-14 && (id.endsWith('00') || (/^\d+$/.test(id) && BigInt(Number(id)) === BigInt(id)));
}

/** Whether a rounded id has digits enough to tell posts apart. */
export function isPrecise(id: string): boolean {
  return decimalsOf(id) >= 12;
}

function decimalsOf(id: string): number {
  return SCIENTIFIC.exec(id)?.[1]?.length ?? 0;
}

/** The same for an id and for its rounding to 15 digits or more. */
export function roundedAlias(id: string): string {
  return numeric(id).toPrecision(15);
}

function numeric(id: string): number {
  return Number(id.replace(',', '.'));
}

/** Also takes the post's address, on any network. */
export function postIdOf(written: string): string {
  return (
    (written.length > 20 && !written.startsWith('at:') ? postAt(written)?.id : undefined) ?? cleanId(written)
  );
}

/** Whether an id is that in an address: whole, rounded, or without the part that only the address has. */
export function isSameId(id: string, linked: string): boolean {
  if (id === linked || linked.endsWith(`_${id}`)) return true;
  if (linked.startsWith('at://')) return linked.endsWith(`/${id.slice(id.lastIndexOf('/') + 1)}`);
  return isRoundingOf(id, linked);
}
