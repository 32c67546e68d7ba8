import { describe, expect, it } from 'vitest';
import { jsonLines } from '../../support/files.ts';
import { isLike, recordsIn } from './read.ts';
import { atUri, TIME } from './samples.ts';

// Ids of X that were made on the day of TIME.
const [A, B, C] = ['1785640298165506048', '1785641556456706048', '1785642814747906048'];
const [ADA, BO] = ['did:plc:ada', 'did:plc:bo'];
const [FIRST, SECOND] = [atUri('ada', '3kaaaaaaaaaa2'), atUri('bo', '3kbbbbbbbbbb2')];
const SAID = 'Hail is on its way #weather';
const ANSWER = 'Bring the chairs in';
const THREAD = 'https://www.reddit.com/r/sky/comments/p1abc/hail/';
const post = { createdAt: TIME, text: SAID };
const lines = (...rows) => `${rows.join('\n')}\n`;

/** A file, and parts of the records that it must give. */
const X_FILES = {
  'lists that hold only their length': [
    lines('Tweet Id,Text,Screen Name,UTC,Favorites,Hashtags,Mentions', `${A},${SAID},ada,${TIME},5,1,0`),
    { id: A, ...post, likes: 5, hashtags: ['weather'], mentions: [] },
  ],
  'words run together': [
    lines(
      'userid,usercreatedts,tweetid,tweetcreatedts,retweetcount,text,is_retweet,original_tweet_id,original_tweet_userid',
      `22,2010-01-01,${B},${TIME},2,${SAID},True,${A},11`,
    ),
    { id: B, authorId: '22', createdAt: TIME, repostOf: A },
    { id: A, authorId: '11', reposts: 2, text: SAID },
  ],
  'one column for the target of reposts and quotes': [
    lines(
      'id,user,text,tweet_type,favorite_count,retweet_or_quote_id,retweet_or_quote_user_id',
      `${B},bo,${SAID},retweet,500,${A},11`,
      `${C},cy,So it is,quote,2,${A},11`,
    ),
    { id: B, repostOf: A, likes: undefined },
    { id: A, authorId: '11', likes: 500 },
    { id: C, quoteOf: A, likes: 2 },
  ],
  'one parent for every kind': [
    lines('id,user,text,type,parent_id', `${B},bo,${SAID},repost,${A}`, `${C},cy,${ANSWER},reply,${A}`),
    { id: B, repostOf: A, replyTo: undefined },
    { id: C, replyTo: A },
  ],
  'an edge for each post, with its author only in its address': [
    lines(
      'Vertex 1,Vertex 2,ID,Relationship,Tweet,Tweet Date (UTC),Twitter Page for Tweet',
      `ada,ada,3,Tweet,${SAID},01/05/2024 12:00,https://twitter.com/#!/ada/status/${A}`,
      `bo,ada,4,Retweet,RT @ada: ${SAID},01/05/2024 12:05,https://twitter.com/#!/bo/status/${B}`,
    ),
    { id: A, authorId: '@ada', ...post },
    { id: B, authorId: '@bo', repostOf: A },
  ],
  'a repost named by its address, with no colon': [
    lines(
      'Url,Author,Full Text,Twitter Retweet of',
      `https://x.com/bo/status/${B},bo,RT @ada ${SAID},https://x.com/ada/status/${A}`,
    ),
    { id: A, authorId: '@ada', text: SAID, mentions: [] },
  ],
  'the id of an answer beside that of a parent': [
    lines('tweet_id,author_id,text,response_tweet_id,in_response_to_tweet_id', `2,ada,${SAID},3,1`),
    { id: '2', replyTo: '1', thread: undefined },
  ],
  'numbered columns of lists': [
    lines(
      'id,text,author/userName,entities/hashtags/0/text,entities/hashtags/1/text,entities/urls/0/url,entities/urls/0/expanded_url,entities/urls/1/expanded_url,entities/user_mentions/0/id_str',
      `${A},hi,ada,hail,wind,https://t.co/a,https://a.org/1,https://b.org/2,22`,
    ),
    {
      authorId: '@ada',
      hashtags: ['hail', 'wind'],
      urls: ['https://a.org/1', 'https://b.org/2'],
      mentions: ['22'],
    },
  ],
  'a thread with no parents': [
    lines('id_str,conversation_id_str,full_text', `${A},${A},${SAID}`, `${B},${A},${ANSWER}`),
    { id: A, thread: undefined },
    { id: B, thread: A, replyTo: undefined },
  ],
  'those answered, apart from the mentions': [
    lines('id,tweet,mentions,reply_to', `${B},${ANSWER},[],"[{'screen_name': 'ada', 'id': '11'}]"`),
    { id: B, mentions: ['11'], replyTo: undefined },
  ],
  'a zone that only another cell makes clear': [
    lines(
      'id,text,created_at,timezone',
      '1,a,2024-05-01 17:30:00 IST,+0530',
      '2,b,2024-05-01 20:00:00 PST,+0800',
      '3,c,2024-05-01 14:0:0,Europe/Madrid',
      '4,d,2024-05-01 05:00:00 PDT,-0800',
    ),
    ...['1', '2', '3', '4'].map((id) => ({ id, createdAt: TIME })),
  ],
  'a local time beside an exact one': [
    lines('id,text,created_at,timestamp', `1,${SAID},2024-05-01 14:00:00,1714564800`),
    post,
  ],
  'a time of collection beside that of the post': [
    lines('id,text,created_at,timestamp', `1,${SAID},2024-05-01 12:00:00,1714571234`),
    post,
  ],
  'bytes as Python prints them': [
    lines('id,text,language', String.raw`1,b'Gran\xc3\xadzo\n#v\xc3\xadento',Spanish`),
    { text: 'Granízo\n#víento', hashtags: ['víento'], lang: 'es' },
  ],
  "a scraper's JSON with a few of the API's keys": [
    jsonLines([
      {
        id: A,
        text: SAID,
        createdAt: TIME,
        likeCount: 5,
        author: { id: '11', userName: 'ada', followers: 9 },
        entities: { user_mentions: [] },
      },
    ]),
    { id: A, authorId: '11', ...post, likes: 5 },
    { id: '11', handle: 'ada', followers: 9 },
  ],
  "a scraper's JSON that looks like swaygraph's": [
    jsonLines([{ type: 'post', id: A, content: SAID, author: 'ada', date: TIME }]),
    { authorId: '@ada', ...post },
  ],
  "a database's wrapping": [
    jsonLines([
      {
        _id: 'k',
        _source: {
          tweet_id: { $numberLong: A },
          message: SAID,
          posted: { $date: TIME },
          reactions: { likes: 5 },
        },
      },
    ]),
    { id: A, ...post, likes: 5 },
  ],
  'posts under their account': [
    jsonLines([{ username: 'ada', followers: 9, timeline: [{ id: A, tweet: SAID, media: [{ url: 'a' }] }] }]),
    { id: A, authorId: '@ada', text: SAID },
    { id: '@ada', followers: 9 },
  ],
  'follows with glued names': [
    lines('sourceid,targetid', '1,2'),
    { type: 'follow', followerId: '1', followeeId: '2' },
  ],
  'no header': [
    lines(
      `${A};@ada;${SAID};${TIME}`,
      `${B};@bo;@ada ${ANSWER};${TIME}`,
      `${C};@cy;It has passed, I think;${TIME}`,
    ),
    { id: A, authorId: '@ada', ...post },
  ],
};

const BLUESKY_FILES = {
  'an author in a column of any name': [
    lines('Wer,Text,LikeCount', `${ADA},${SAID},5`),
    { authorId: ADA, likes: 5 },
  ],
  'a parent with no id': [
    lines(
      'DID,Handle,CreatedAt,Text,Parent DID,Parent CreatedAt,Parent Text',
      `${ADA},ada.example,${TIME},${SAID},,,`,
      `${BO},bo.example,${TIME},${ANSWER},${ADA},${TIME},${SAID}`,
    ),
    { authorId: ADA, text: SAID, context: undefined, id: expect.stringMatching(/^row-/) },
    { authorId: BO, replyTo: expect.stringMatching(/^row-/) },
  ],
  'a post with its reposter': [
    lines(
      'uri,text,like_count,repost_by_user_did,repost_timestamp_utc',
      `${FIRST},${SAID},5,${BO},1714564800`,
    ),
    { id: FIRST, authorId: ADA, likes: 5 },
    { authorId: BO, repostOf: FIRST, createdAt: TIME },
  ],
  'web addresses': [
    lines(
      'url,did,handle,text,parent_url',
      `https://bsky.app/profile/bo.example/post/3kbbbbbbbbbb2,${BO},bo.example,${ANSWER},https://bsky.app/profile/ada.example/post/3kaaaaaaaaaa2`,
      `https://bsky.app/profile/ada.example/post/3kaaaaaaaaaa2,${ADA},ada.example,${SAID},`,
    ),
    { id: SECOND, replyTo: FIRST },
  ],
  'record keys': [
    jsonLines([
      {
        did: BO,
        rkey: '3kbbbbbbbbbb2',
        text: ANSWER,
        langs: ['en'],
        reply: { parent: { uri: FIRST }, root: { uri: FIRST } },
      },
    ]),
    { id: SECOND, lang: 'en', replyTo: FIRST, thread: FIRST },
  ],
  'links that the app cut': [
    lines('uri,text', `${FIRST},See example.org/news/2024/ha... and https://example.org/whole`),
    { urls: ['https://example.org/whole'] },
  ],
  'the Python client': [
    jsonLines([
      {
        post: {
          uri: FIRST,
          author: { did: ADA, display_name: 'Ada' },
          record: { text: SAID, created_at: TIME },
          like_count: 5,
        },
      },
    ]),
    { ...post, likes: 5 },
    { id: ADA, name: 'Ada' },
  ],
  follows: [
    lines('follower_handle,follower_did,followed_did', `ada.example,${ADA},${BO}`),
    { type: 'follow', followerId: ADA, followeeId: BO },
    { id: ADA, handle: 'ada.example' },
  ],
  profiles: [
    lines('did,handle,description,created_at', `${ADA},ada.example,${SAID},${TIME}`),
    { type: 'user', id: ADA },
  ],
};

const REDDIT_FILES = {
  'bare ids of parents': [
    lines(
      'id,post_id,author,body,score,parent_id,subreddit',
      `c1,p1,bo,${ANSWER},3,p1,sky`,
      'c2,p1,cy,Why,1,c1,sky',
    ),
    { id: 't1_c1', replyTo: 't3_p1', thread: 't3_p1', forum: 'sky', likes: 3 },
    { id: 't1_c2', replyTo: 't1_c1' },
  ],
  'no subreddit, and a link to X': [
    lines(
      'title,score,id,url,body',
      `Hail,9,p1abc,${THREAD},${ANSWER}`,
      `Look,5,p2abc,https://x.com/ada/status/${A},`,
      `Comment,1,c1abcd,,${SAID}`,
    ),
    { id: 't3_p1abc', text: `Hail\n\n${ANSWER}`, forum: 'sky', likes: 9 },
    { id: 't3_p2abc', authorId: undefined, urls: [`https://x.com/ada/status/${A}`] },
    { id: 't1_c1abcd', text: SAID },
  ],
  'a comment beside its submission': [
    lines(
      'comment_id,self_text,subreddit,post_id,author_name,post_title,post_self_text',
      `c1,${ANSWER},sky,p1,bo,Hail,${SAID}`,
    ),
    { id: 't1_c1', authorId: '@bo', text: ANSWER, thread: 't3_p1', replyTo: undefined },
    { id: 't3_p1', text: `Hail\n\n${SAID}`, context: true },
  ],
  'comments numbered by their place': [
    lines('url,author,comment,comment_id', `${THREAD},ada,${SAID},1`, `${THREAD},bo,${ANSWER},1_1`),
    { id: 't1_p1abc_1', replyTo: 't3_p1abc' },
    { id: 't1_p1abc_1_1', replyTo: 't1_p1abc_1' },
  ],
  'both kinds in one list': [
    jsonLines([
      { id: 't3_p1abc', username: 'ada', title: 'Hail', communityName: 'r/sky', upVotes: 9 },
      { id: 't1_c1', postId: 't3_p1abc', parentId: 't3_p1abc', username: 'bo', body: ANSWER, upVotes: 3 },
    ]),
    { id: 't3_p1abc', text: 'Hail', forum: 'sky' },
    { id: 't1_c1', authorId: '@bo', replyTo: 't3_p1abc', likes: 3 },
  ],
  'nested comments': [
    jsonLines([
      {
        id: 'p1',
        title: 'Hail',
        subreddit: 'sky',
        comments: [{ id: 'c1', body: ANSWER, score: 3, replies: [{ id: 'c2', body: 'Why' }] }],
      },
    ]),
    { id: 't3_p1', text: 'Hail' },
    { id: 't1_c1', replyTo: 't3_p1', likes: 3 },
    { id: 't1_c2', replyTo: 't1_c1', thread: 't3_p1', forum: 'sky' },
  ],
  'a text that the dumps call otherwise': [
    jsonLines([
      {
        id: 'p1',
        title: 'Hail',
        text: ANSWER,
        author: 'ada',
        subreddit: 'sky',
        created_utc: 1714564800,
        score: 9,
      },
    ]),
    { id: 't3_p1', text: `Hail\n\n${ANSWER}`, likes: 9 },
  ],
};

const MASTODON_FILES = {
  'flat statuses': [
    lines(
      'id,acct,content,url,favourites_count',
      `112365000000000001,Ada,<p>${SAID}</p>,https://one.example/@Ada/112365000000000001,5`,
    ),
    { id: '112365000000000001', authorId: 'ada@one.example', text: SAID, likes: 5 },
  ],
  'Mastodon.py': [
    jsonLines([
      {
        _mastopy_type: 'Status',
        _mastopy_data: { id: '1', content: SAID, account: { acct: 'ada@one.example' }, reblogs_count: 2 },
      },
    ]),
    { authorId: 'ada@one.example', reposts: 2 },
  ],
};

describe.each(
  Object.entries({ x: X_FILES, bluesky: BLUESKY_FILES, reddit: REDDIT_FILES, mastodon: MASTODON_FILES }),
)('files from %s', (platform, files) => {
  it.each(Object.entries(files))('%s', async (_, [content, ...wanted]) => {
    const { records, report } = await recordsIn(content);
    for (const fields of wanted)
      expect(records.map(withAbsent(fields))).toContainEqual(
        expect.objectContaining({ platform, ...fields }),
      );
    expect(report.skipped).toBe(0);
  });
});

function withAbsent(fields) {
  const absent = Object.fromEntries(Object.keys(fields).map((field) => [field, undefined]));
  return (record) => ({ ...absent, ...record });
}

it('makes one post of a row and of the parent that another row describes', async () => {
  const { records } = await recordsIn(BLUESKY_FILES['a parent with no id'][0]);
  const [parent, reply] = [SAID, ANSWER].map((text) => records.filter((record) => isLike(record, { text })));
  expect(parent).toMatchObject([{ id: reply[0].replyTo }]);
});

it('takes no description of a subreddit for a post', async () => {
  const forum = {
    id: '2q',
    name: 't5_2q',
    title: 'All about the sky',
    created_utc: 1200000000,
    subscribers: 50,
  };
  await expect(recordsIn(jsonLines([forum]))).rejects.toThrow(/only descriptions of subreddits/);
});
