// The invented debate of the second demo study: two camps on bike lanes, and a campaign that props up one account.

export const DEBATE_HASHTAG = 'BikeLanes';

export const CAMPS = [
  {
    prefix: 'rides',
    hashtag: 'SafeStreets',
    leaders: ['school_run_sam', 'kerb_nerd', 'dr_cleanair'],
    site: 'safestreets.example.org',
    openings: [
      'Children can ride to school alone now',
      'Cleaner air on our road',
      'Fewer crashes at the junction',
      'Protected lanes work',
    ],
    endings: [
      'and the counts prove it',
      'so build the rest',
      'after only one summer',
      'whatever the council fears',
      'and my mother cycles again',
    ],
  },
  {
    prefix: 'drives',
    hashtag: 'KeepUsMoving',
    leaders: ['high_street_hal', 'white_van_wyn', 'cab_rank_cass'],
    site: 'keepmoving.example.com',
    openings: [
      'Nowhere left for parking',
      'Deliveries take twice as long',
      'Gridlock on the ring road',
      'Traders are losing customers',
    ],
    endings: [
      'and nobody asked us',
      'since the bollards came',
      'while rates go up',
      'for the third week running',
      'so hold a referendum',
    ],
  },
];

/** Follows the leaders of both camps, and is followed in both. */
export const BROKER = 'town_hall_reporter';

export const CAMPAIGN = {
  beneficiary: 'curbside_truth',
  prefix: 'concerned_local',
  hashtag: 'RipThemOut',
  link: 'https://petition.example.net/rip-them-out',
  claims: [
    'The secret plan to close every road',
    'What the council will not tell you',
    'Leaked figures show that nobody rides here',
    'Who really profits from the paint',
    'The consultation was fixed from the start',
    'Ten streets that are next',
    'Your car is the next thing they want',
    'The numbers that they buried',
  ],
  slogans: [
    'As a lifelong resident I have finally had enough',
    'Everyone I know is signing this today',
    'The silent majority will be heard at last',
  ],
};
