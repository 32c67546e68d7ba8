// The words that column names are made of. A name is understood from its words, in any order and spelling.

/** For each concept, or several, the words that say it. A phrase is written as one word. */
const WORDS: Record<string, string> = {
  post: `tweet post status toot skeet submission article video publication beitrag publicacion postagem tuit
    twit trino cuitan`,
  comment: 'comment comm reply answer response kommentar comentario commentaire komentar',
  message: 'message msg nachricht mensaje mensagem messaggio',
  user: `user users author account owner poster creator sender actor profile from by who redditor tweeter member person
    writer speaker influencer commenter channel createdby postedby writtenby publishedby autor autore auteur usuario utilisateur
    utente nutzer benutzer verfasser pengguna автор 用户 作者`,

  parent:
    'parent inreplyto replyto repliedto replyingto repliesto replied inresponseto responseto answerto commenton enrespuestaa respuestaa reponsea enreponsea antwortauf emrespostaa rispostaa inrispostaa',
  to: 'to',
  root: 'root thread conversation convo discussion toroot replyroot threadroot',
  'root id': 'linkid',
  repost: 'retweet repost reblog boost share reshare rt',
  reposts:
    'retweets reposts reblogs boosts shares reshares reskeets rts forwards retuits compartidos partages geteilt repostagens compartilhamentos republications condivisioni 转发数 转发',
  reposted: 'retweeted reposted reblogged boosted shared reshared',
  'reposted id': 'repostof repostfrom retweetof reblogof boostof',
  reposter: 'reposter retweeter repostby repostedby retweetby retweetedby boostedby sharedby reasonby',
  quoted: 'quote quotes quoted qt qrt embedrecord crosspostparent',
  'quoted id': 'quoteof',
  referenced: 'referenced reference references ref sourcetweet sourcepost sourcestatus retweetorquote',
  original: 'original orig origin',

  id: 'id ids identifier identifiant identificador pk guid',
  'post id': 'sid tid pid mid',
  'user id': 'uid',
  'comment place': 'structure',
  did: 'did',
  rkey: 'rkey',
  uri: 'uri',
  url: 'url link href page address enlace lien',
  permalink: 'permalink',
  urls: 'urls links outlinks enlaces',
  expanded: 'expanded unwound resolved unshortened external outbound',
  text: `text txt content contents body caption selftext texto texte testo teks tekst inhalt contenido conteudo contenu текст
    内容 正文 本文 推文内容`,
  title: 'title headline subject spoilertext contentwarning titel titulo titre',
  bio: 'description desc bio biography about',
  created:
    'created create creation posted published publish pub sent written tweeted authored erstellt creado',
  date: 'date day datum fecha tanggal tarih дата 日期',
  time: 'time hour clock zeit uhrzeit hora heure waktu время',
  datetime: 'datetime timestamp ts dt when epoch unix zeitpunkt zeitstempel 时间 发布时间 日時',
  at: 'at on',
  zone: 'timezone tz zone offset',
  indexed: 'indexed',
  seen: 'scraped scrape collected collection crawled crawl retrieved fetched downloaded captured extracted',
  edited: 'edited',
  lang: 'lang langs language languages sprache idioma langue',
  like: `like likes favorite favorites favourite favourites fav favs fave faves heart hearts upvote upvotes ups
    thumbsup digg megusta curtidas favoritos favoris mentionsjaime jaime gefalltmir mipiace лайки 点赞 点赞数`,
  score: 'score points votes karma',
  count: 'count counts cnt num number n nb no total times amount anzahl qtd',
  stats: 'stats statistics metrics metric engagement engagements interactions reactions counters',
  hashtag: 'hashtag hashtags tag tags',
  mention: 'mention mentions mentioned',
  facets: 'facets',
  kind: 'type kind relationship relation interaction action activity typ tipo',
  is: 'is',
  stance: 'stance',
  weight: 'weight',
  platform: 'platform network',
  forum: 'subreddit forum community sub',
  visibility: 'visibility',

  handle: 'handle screenname acct nick login sn alias uniqueid',
  username: 'username nutzername benutzername',
  displayname: 'displayname fullname realname nickname',
  name: 'name names nombre nom nome',
  followers: 'followers follower subscribers fans seguidores abonnes',
  following: 'following followings friends friend followees siguiendo',
  follows: 'follows',
  posts: 'tweets posts statuses toots',

  /** A column about one of these is about neither the post nor its author. */
  other: `media photo photos image images img picture pic avatar banner thumbnail thumb attachment attachments card
    poll place geo location coordinates country city latitude longitude lat lon lng app application client
    device tco display short indices pinned listed lists verified protected sensitive liked favorited favourited
    viewer replies comments comms views view impressions impression bookmark bookmarks plays play downs
    downvotes dislikes ratio rate avg average mean median max min length len width height word words char chars
    sentiment polarity subjectivity emotion toxicity label class category topic cluster predicted prediction
    probability confidence query search keyword keywords updated modified deleted expires joined join registered
    since until last first cid oid flair award awards gilded gildings symbols cashtags annotations domain domains
    withheld settings index idx row unnamed rank depth level year month week weekday version batch job run
    session request file color colour ip email age gender alt`,
};

/** These only wrap or qualify a name. The number tells which of two such columns is the better one. */
const QUALIFIERS: Record<string, string> = {
  0: `data legacy core result results node value attributes fields entities public meta metadata info details
    object payload doc item record entry commit embed rest list of the in for de del do da twitter x bluesky bsky
    mastodon reddit instagram tiktok youtube facebook imported iso ms millis sec seconds us code guess detected
    string items column col plain web permanent`,
  1: 'utc gmt full raw complete markdown',
  1.5: 'str',
  2: 'extended',
  3: 'notetweet',
  '-2': 'local rendered html formatted parsed prefixed',
};

function byWord<Value>(lists: Record<string, string>, value: (key: string) => Value): Map<string, Value> {
  return new Map(
    Object.entries(lists).flatMap(([key, words]) => words.split(/\s+/).map((word) => [word, value(key)])),
  );
}

export const CONCEPTS = byWord(WORDS, (key) => key.split(' '));
export const RANKS = byWord(QUALIFIERS, Number);
