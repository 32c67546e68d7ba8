import { isDigit, ZERO } from './bytes';

/** A 0 stands for any digit. The fraction may be left out, and a Z follows. */
const USUAL = '0000-00-00T00:00:00.000';
const DAYS_BEFORE_MONTH = memory.data<u16>([0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365]);
/** From 1 January of the year 1 to that of 1970. */
const DAYS_TO_EPOCH = 719_162;

/** In milliseconds. NaN unless it is the usual spelling of a time that exists, in the years 1000 to 2999. */
export function timeIn(start: usize, end: usize): f64 {
  const length = i32(end - start);
  if ((length !== 20 && length !== 24) || load<u8>(end - 1) !== 0x5a) return F64.NaN;
  for (let at = 0; at < length - 1; at++) {
    const wanted = load<u8>(changetype<usize>(USUAL) + 2 * at);
    if (wanted === ZERO ? !isDigit(load<u8>(start + at)) : load<u8>(start + at) !== wanted) return F64.NaN;
  }
  const year = twoDigits(start) * 100 + twoDigits(start + 2);
  const month = twoDigits(start + 5);
  const day = twoDigits(start + 8);
  const hour = twoDigits(start + 11);
  const minute = twoDigits(start + 14);
  const second = twoDigits(start + 17);
  if (year < 1000 || year > 2999 || month < 1 || month > 12 || hour > 23 || minute > 59 || second > 59)
    return F64.NaN;
  const days = daysBefore(year, month) + day - 1;
  if (day < 1 || days >= daysBefore(year, month + 1)) return F64.NaN;
  const fraction = length === 24 ? twoDigits(start + 20) * 10 + load<u8>(start + 22) - ZERO : 0;
  return f64(days) * 86_400_000 + f64((hour * 3600 + minute * 60 + second) * 1000 + fraction);
}

/** Since 1970. The month after December is 13. */
function daysBefore(year: i32, month: i32): i32 {
  const leapYears = month > 2 ? year : year - 1;
  const leapDays = leapYears / 4 - leapYears / 100 + leapYears / 400;
  return (year - 1) * 365 + leapDays + load<u16>(DAYS_BEFORE_MONTH + 2 * (month - 1)) - DAYS_TO_EPOCH;
}

function twoDigits(at: usize): i32 {
  return (i32(load<u8>(at)) - ZERO) * 10 + load<u8>(at + 1) - ZERO;
}
