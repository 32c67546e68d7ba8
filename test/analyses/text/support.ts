import { seededRandom } from '../../../src/model/random.ts';

const FILLER = 'mañana ciudad tren casa noticia gobierno equipo partido lluvia calle precio libro'.split(' ');
const MARKERS = { attack: ['mentira', 'falso'], support: ['cierto', 'bravo'], none: ['cuándo', 'dónde'] };

export function picker(seed) {
  const random = seededRandom(seed);
  return (list) => list[Math.floor(random() * list.length)];
}

/** Spanish replies in which one word gives the stance away. */
export function spanishPairs(count, seed = 1) {
  const pick = picker(seed);
  const words = () => `el ${pick(FILLER)} de la ${pick(FILLER)}`;
  return Array.from({ length: count }, () => {
    const stance = pick(Object.keys(MARKERS));
    return { parent: words(), reply: `${words()} es ${pick(MARKERS[stance])}`, stance, lang: 'es' };
  });
}

/** Texts in which only the word before a made-up name tells its type. */
export function namedTexts(count, seed = 1) {
  const pick = picker(seed);
  const leads = { person: 'habla con', organisation: 'trabaja para', place: 'vive en' };
  return Array.from({ length: count }, () => {
    const type = pick(Object.keys(leads));
    const name =
      pick([...'BDFGKLMPRT']) +
      Array.from({ length: 3 }, () => pick(['ak', 'ol', 'ur', 'ez', 'im'])).join('');
    const before = `hoy ${leads[type]} `;
    const entities = [{ start: before.length, end: before.length + name.length, type }];
    return { text: `${before}${name} por la ${pick(FILLER)}`, entities, lang: 'es' };
  });
}

export function namesIn({ text, entities }) {
  return entities.map(({ start, end, type }) => `${text.slice(start, end)}: ${type}`);
}
