// Pregel supersteps for many users at once. A user's row holds those who have reached them; it travels to everyone
// they follow, and rows merge by union. With bits this is multi-source BFS (Then et al. 2014), with HyperLogLog
// registers it is HyperBall (Boldi and Vigna 2013). Arrays are byte addresses.
import { absorb, clear, gather, ROW_SHIFT, tally, unite } from './reach-row';

/** Sending along an edge costs about this many times as much as fetching along it (Beamer et al. 2012). */
const PUSH_COST: f64 = 3;
const HAS_MAIL: u8 = 1;
const REACHED: u8 = 2;

let users: u32 = 0;
let followOffsets: usize = 0;
let follows: usize = 0;
let followerOffsets: usize = 0;
let followers: usize = 0;
let rows: usize = 0;
let inbox: usize = 0;
let flags: usize = 0;
let totals: usize = 0;
// Three lists of users, each one cell longer than there are users.
let active: usize = 0;
let mailed: usize = 0;
let reached: usize = 0;
let activeEnd: usize = 0;
let mailedEnd: usize = 0;
let reachedEnd: usize = 0;

export function attachGraph(
  count: u32,
  outOffsets: usize,
  out: usize,
  intoOffsets: usize,
  into: usize,
): void {
  users = count;
  followOffsets = outOffsets;
  follows = out;
  followerOffsets = intoOffsets;
  followers = into;
}

export function attachScratch(
  rowsAt: usize,
  inboxAt: usize,
  flagsAt: usize,
  listsAt: usize,
  totalsAt: usize,
): void {
  rows = rowsAt;
  inbox = inboxAt;
  flags = flagsAt;
  totals = totalsAt;
  activeEnd = active = listsAt;
  mailedEnd = mailed = active + ((users + 1) << 2);
  reachedEnd = reached = mailed + ((users + 1) << 2);
}

/** Sets one byte of a user's row, at most once a user before each spread. */
export function seed(user: u32, byte: u32, value: u8): void {
  store<u8>(rows + (user << ROW_SHIFT) + byte, value);
  activate(user);
}

export function spreadBits(hops: u32): void {
  spread<u64>(hops);
}

export function spreadSketches(hops: u32): void {
  spread<u8>(hops);
}

/** Runs the supersteps, adds each user's row to their total, and leaves the scratch as it found it. */
function spread<Cell>(hops: u32): void {
  let tallied = false;
  for (let hop: u32 = 1; hop <= hops && activeEnd > active; hop++) {
    if (isSparse()) push<Cell>();
    else {
      tallied = hop === hops;
      pull<Cell>(tallied);
    }
    deliver<Cell>();
  }
  for (let cell = reached; cell < reachedEnd; cell += 4) {
    const user = load<u32>(cell);
    if (!tallied) tally<Cell>(totals + (user << 4), rows + (user << ROW_SHIFT));
    clear(rows + (user << ROW_SHIFT));
    store<u8>(flags + user, 0);
  }
  activeEnd = active;
  reachedEnd = reached;
}

function isSparse(): bool {
  let edges: u32 = 0;
  for (let cell = active; cell < activeEnd; cell += 4) {
    const bounds = followOffsets + (load<u32>(cell) << 2);
    edges += load<u32>(bounds, 4) - load<u32>(bounds);
  }
  return <f64>edges * PUSH_COST < <f64>load<u32>(followOffsets + (users << 2));
}

/** The active users send their rows. */
function push<Cell>(): void {
  for (let cell = active; cell < activeEnd; cell += 4) {
    const user = load<u32>(cell);
    const row = rows + (user << ROW_SHIFT);
    const bounds = followOffsets + (user << 2);
    const end = follows + (load<u32>(bounds, 4) << 2);
    for (let edge = follows + (load<u32>(bounds) << 2); edge < end; edge += 4) {
      const followee = load<u32>(edge);
      unite<Cell>(inbox + (followee << ROW_SHIFT), row);
      noteMail(followee);
    }
  }
}

/** Everyone fetches their followers' rows. In the last superstep the result need not be kept, only tallied. */
function pull<Cell>(isLast: bool): void {
  for (let user: u32 = 0; user < users; user++) {
    const bounds = followerOffsets + (user << 2);
    const first = followers + (load<u32>(bounds) << 2);
    const end = followers + (load<u32>(bounds, 4) << 2);
    const into = isLast ? inbox : inbox + (user << ROW_SHIFT);
    gather<Cell>(into, rows + (user << ROW_SHIFT), rows, first, end);
    if (isLast) tally<Cell>(totals + (user << 4), into);
    else noteMail(user);
  }
  if (isLast) clear(inbox);
}

function noteMail(user: u32): void {
  const flag = load<u8>(flags + user);
  store<u32>(mailedEnd, user);
  mailedEnd += (<usize>(~flag & HAS_MAIL)) << 2;
  store<u8>(flags + user, flag | HAS_MAIL);
}

/** Only those whose row grew have anything to say in the next superstep. */
function deliver<Cell>(): void {
  activeEnd = active;
  for (let cell = mailed; cell < mailedEnd; cell += 4) {
    const user = load<u32>(cell);
    store<u8>(flags + user, load<u8>(flags + user) & REACHED);
    if (absorb<Cell>(rows + (user << ROW_SHIFT), inbox + (user << ROW_SHIFT))) activate(user);
  }
  mailedEnd = mailed;
}

function activate(user: u32): void {
  store<u32>(activeEnd, user);
  activeEnd += 4;
  if (load<u8>(flags + user) & REACHED) return;
  store<u8>(flags + user, REACHED);
  store<u32>(reachedEnd, user);
  reachedEnd += 4;
}
