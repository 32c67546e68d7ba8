// Kinds of English wording that signal a stance. A few thousand labelled replies show each phrase too
// rarely to learn it alone, so the phrases of a kind share one weight, which is still learnt.
const PHRASES = {
  negation: `not, no, n't, never, nothing, nobody, none, neither, nor, cannot, isnt, wasnt, doesnt, didnt, dont, cant, wont, arent, aint, hasnt, nope, nah`,
  falsehood: `false, fake, faked, lie, lies, lied, lying, liar, liars, hoax, wrong, incorrect, untrue, inaccurate, bullshit, bs, nonsense, rubbish, crap, bogus, debunked, myth, misleading, misinformation, disinformation, propaganda, fabricated, photoshopped, staged, made up, not true, n't true, no way, not really, disagree, n't agree, not agree, n't think, n't believe, n't buy, mistaken, baseless, exaggeration`,
  doubt: `doubt, doubtful, unconfirmed, unverified, rumour, rumor, rumours, rumors, speculation, speculate, speculating, allegedly, supposedly, proof, evidence, prove, facts, fact, unlikely, assume, assuming, conclusions`,
  correction: `but, actually, however, except, instead, rather, yet, although, though, just because, only, even, stop, check, correction, delete, retract`,
  insult: `idiot, idiots, idiotic, stupid, dumb, moron, morons, ignorant, fool, fools, ridiculous, absurd, pathetic, shame, irresponsible, biased, hypocrite, troll, clown, delusional, shut up, stfu, smh, come on, get over`,
  agreement: `agree, agreed, exactly, yes, yep, yup, yeah, indeed, absolutely, definitely, totally, true, correct, well said, good point, spot on, you 're right, you are right, me too, same, amen, of course`,
  thanks: `thanks, thank, thx, great, awesome, love, congrats, congratulations, brilliant, excellent, nice, well done`,
  sympathy: `sad, rip, pray, prayers, praying, thoughts, condolences, tragic, tragedy, terrible, horrible, awful, horrific, heartbreaking, omg, wow, shocking, scary, safe`,
  asking: `what, why, how, who, where, when, which, source, link, anyone, is this, is it, is that, do you, are you, can you`,
  addressee: `you, your, u, ur, yourself`,
  speaker: `i, me, my, we, our`,
  laughter: `lol, lmao, haha, hahaha, 😂`,
  news: `breaking, update, confirmed, confirms, reports, reported, says, via, rt, mt`,
};

const CUE_KINDS = Object.keys(PHRASES);
export const NEGATION = CUE_KINDS.indexOf('negation');

const KIND_OF = new Map(
  Object.values(PHRASES).flatMap((list, kind) => list.split(/,\s+/).map((phrase) => [phrase, kind] as const)),
);
const OPENERS = new Set(
  [...KIND_OF.keys()].filter((phrase) => phrase.includes(' ')).map((phrase) => phrase.split(' ')[0]),
);

/** How often each kind occurs. The longest phrase wins, so "not true" is no agreement. */
export function countCues(forms: string[]): number[] {
  const counts = CUE_KINDS.map(() => 0);
  for (let at = 0; at < forms.length; at++) {
    for (let size = OPENERS.has(forms[at]) ? 3 : 1; size > 0; size--) {
      const kind = KIND_OF.get(size === 1 ? forms[at] : forms.slice(at, at + size).join(' '));
      if (kind === undefined) continue;
      counts[kind]++;
      at += size - 1;
      break;
    }
  }
  return counts;
}
