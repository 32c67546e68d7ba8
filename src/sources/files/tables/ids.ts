// Spreadsheets and data frames keep an id as a double, which drops its last digits.

const SCIENTIFIC = /^\d(?:[.,](\d+))?e\+?(\d\d?)$/i;
const STATUS_URL = /(?:twitter|x)\.com\/(?:#!\/)?(\w+)(?:\/web)?\/status(?:es)?\/(\d+)/i;

/** Takes off what tools put on an id to keep it as text, and the `.0` of a data frame. */
export function cleanId(written: string): string {
  if (/^\d+$/.test(written)) return written;
  const marked = /^(?:x(?=\d{5})|'|=?"|ID:? ?)(\d+)["']?$/.exec(written) ?? /^(\d+)[.,]0+$/.exec(written);
  const exact = marked?.[1] ?? statusOfUrl(written)?.id;
  if (exact) return exact;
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

export function statusOfUrl(url: string | undefined): { id: string; handle?: string } | undefined {
  const match = url === undefined ? null : STATUS_URL.exec(url);
  return match ? { id: match[2], handle: match[1] === 'i' ? undefined : match[1] } : undefined;
}
