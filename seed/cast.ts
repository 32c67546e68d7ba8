// The invented world of the demo. Every account is made up, and every link is to a reserved example domain.

export interface Community {
  /** The most used first. */
  hashtags: string[];
  expert: { handle: string; name: string };
  site: string;
  pages: string[];
  lines: string[];
  /** A claim, and replies that attack it, support it or do neither. */
  debate: { claim: string; attack: string[]; support: string[]; none: string[] };
}

export const CELEBRITY = { handle: 'stella_marquee', name: 'Stella Marquee', followers: 2_400_000 };
export const CELEBRITY_LINE = 'Apparently my new house has one of these. Cosy!';

export const BURST = {
  hashtags: ['Aurora', 'NorthernLights'],
  lines: [
    'Go outside now! The whole sky over Edinburgh is green',
    'Never thought I would see this from a balcony in Berlin. Beautiful',
    'Solid cloud in Dublin, of course. So disappointed',
    'NASA says the storm could last until morning',
    'Pink pillars above Oslo right now, absolutely stunning',
  ],
};

export const COMMUNITIES: Community[] = [
  {
    hashtags: ['HeatPumps', 'Retrofit', 'Insulation', 'HomeEnergy', 'Solar', 'NetZero', 'SmartMeter'],
    expert: { handle: 'flow_temp_fern', name: 'Fern Calloway' },
    site: 'energy.example.org',
    pages: [
      'sizing-guide',
      'winter-field-trial',
      'radiator-calculator',
      'tariffs-compared',
      'grant-checklist',
    ],
    lines: [
      'A year of data from our terrace in Leeds: warmer rooms and a smaller bill. Delighted',
      'Lower the flow temperature before you blame the unit',
      'Third installer this month who never measured a room. Awful service',
      'Norway manages this in far colder winters than ours',
      'The European Commission has published its new efficiency figures',
      'Sealed the loft hatch and the draught is gone. Best hour I ever spent',
    ],
    debate: {
      claim: 'Old houses do not need gutting first. Size the radiators properly and it just works',
      attack: [
        'That is simply not true for solid stone walls.',
        'Wrong. That trial only covered well insulated homes.',
        'No, your numbers leave out the cost of the pipework.',
      ],
      support: ['Agreed, our 1890s cottage proves it.', 'Exactly right, and the meter readings confirm it.'],
      none: ['Which flow temperature do you run in January?', 'Is there a write-up somewhere?'],
    },
  },
  {
    hashtags: ['Sourdough', 'Baking', 'RealBread', 'Fermentation', 'Rye', 'CrumbShot'],
    expert: { handle: 'levain_lu', name: 'Lu Okonedo' },
    site: 'bread.example.com',
    pages: ['starter-from-scratch', 'hydration-chart', 'cold-proof', 'rye-basics'],
    lines: [
      'Finally an open crumb. So happy with this loaf',
      'Another brick. I hate this oven',
      'Eighteen hours in the fridge, then straight into the pot',
      'The bakeries of Copenhagen have ruined me for ordinary rye. Wonderful',
      'Trying flour from a small mill in Normandy this week',
    ],
    debate: {
      claim: 'The age of a starter makes no difference to the flavour of the bread',
      attack: [
        'Nonsense, I can taste the difference every time.',
        'False. Nobody has shown that in a blind test.',
      ],
      support: ['True, the flour you feed it matters far more.', 'Yes, I found just the same.'],
      none: ['How often do you feed yours?', 'Mine is called Gerald.'],
    },
  },
  {
    hashtags: ['Cycling', 'BikeLanes', 'ActiveTravel', 'CargoBike', 'Commute', 'NetZero'],
    expert: { handle: 'modal_shift_mo', name: 'Mo Lindqvist' },
    site: 'streets.example.net',
    pages: ['junction-design', 'counter-data', 'school-streets', 'cargo-bike-costs'],
    lines: [
      'Paris has changed beyond recognition in five years. Love riding here',
      'Van parked across the lane again. Dangerous and infuriating',
      'The counter on the bridge passed four thousand riders today',
      'Back from Amsterdam with a notebook full of junction sketches',
      'Transport for London opens its consultation on Monday',
    ],
    debate: {
      claim: 'Protected lanes bring more trade to a high street than the parking they replace',
      attack: [
        'Not true here, two shops closed within a year.',
        'That survey is misleading, it ran only in summer.',
      ],
      support: ['Right, footfall rose on our street too.', 'Confirmed by every study that I have read.'],
      none: ['What happens to deliveries?', 'Does anyone have figures for small towns?'],
    },
  },
  {
    hashtags: ['Astronomy', 'Astrophotography', 'DarkSkies', 'Telescope', 'Moon', 'Solar'],
    expert: { handle: 'dobsonian_dee', name: 'Dee Varga' },
    site: 'sky.example.org',
    pages: ['first-telescope', 'stacking-tutorial', 'light-pollution-map', 'this-month'],
    lines: [
      'Six hours on one nebula and worth every cold minute. Amazing night',
      'Clouds arrived the moment I finished aligning. Miserable',
      'NASA released the raw frames this morning',
      'Driving to Northumberland for the new moon',
      'The European Space Agency has a new star catalogue out',
    ],
    debate: {
      claim: 'A good pair of binoculars beats any telescope at the same price',
      attack: [
        'No way. You will never see the rings with those.',
        'Wrong, a small reflector costs just as little.',
      ],
      support: ['Absolutely, I use mine ten times as often.', 'Agreed, best advice for a beginner.'],
      none: ['Which size would you buy?', 'Do they need a tripod?'],
    },
  },
];

export const FIRST_NAMES = 'Ari Bo Cleo Dara Emre Faye Gus Hana Ivo Juno Kit Lena Milo Noor Oren Pia'.split(
  ' ',
);
export const LAST_NAMES =
  'Alder Birch Cedar Elm Fir Hazel Juniper Larch Maple Oak Pine Rowan Sorrel Teak Yew'.split(' ');
