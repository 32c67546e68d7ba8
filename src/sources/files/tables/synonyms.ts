// What tools call their columns, best name first. Names are compared in lower case, letters and digits only.

/** The fields of a post and its author. */
export const POST_SYNONYMS = listsOf({
  id: 'idstr statusid tweetid tweetidstr twitterid postid commentid messageid restid id uri',
  permalink: 'statusurl tweeturl tweetlink posturl permalink twitterurl link url',
  text: `notetweettext extendedtweetfulltext fulltext rawcontent text tweettext tweet content body
    tweetcontent posttext recordtext message statustext tweets originaltweet originaltext comment post`,
  createdAt: `createdat tweetcreatedat recordcreatedat unixtimestamp timestamputc createdutc datetime
    tweettime tweetcreated tweetcreatedts tweetat tweetdate publishdate postdate createdate creationdate
    created timestamp postedat publishedat dateutc date time utc localtime indexedat`,
  timeOfDay: 'time',
  zone: 'timezone',
  lang: 'lang tweetlanguage language languageguess',
  likes: `favoritecount likecount publicmetricslikecount likescount likes favouritecount favorites favourites
    favcount favs nlikes numlikes numberoflikes tweetlikes`,
  reposts: `retweetcount publicmetricsretweetcount repostcount publicmetricsrepostcount retweetscount
    reblogscount retweets reposts sharecount shares nretweets numretweets numberofretweets rts`,
  hashtags: 'extendedtweetentitieshashtags hashtags entitieshashtags tags hashtag',
  urls: 'extendedtweetentitiesurls urlsexpandedurl expandedurls entitiesurls outlinks urls links',
  mentionIds: 'mentionsuserid mentionedids mentionids',
  mentions: `extendedtweetentitiesusermentions entitiesusermentions entitiesmentions usermentions
    mentionedusers mentionsscreenname mentionednames mentions`,
  replyTo: `inreplytostatusidstr inreplytostatusid replytostatusid inreplytotweetid
    referencedtweetsrepliedtoid replytosid inresponsetotweetid inreplytoid replytotweetid totweetid replytoid
    inreplyto replyto parentid parent`,
  references: 'referencedtweets',
  isRepost: 'isretweet isrepost retweet',
  stance: 'stance',
  platform: 'platform',
  authorId: 'useridstr fromuseridstr userid authorid fromuserid accountid authordid userdid',
  handle: `screenname userscreenname authorusername userusername fromuser fromusername authorhandle userhandle
    handle twitterhandle accountacct username authorscreenname originalauthor author user`,
  name: `authorfullname userdisplayname authordisplayname accountdisplayname displayname fullname
    fromuserrealname authorname username name`,
  followers: `followerscount userfollowerscount authorpublicmetricsfollowerscount publicmetricsfollowerscount
    accountfollowerscount authorfollowerscount authorfollowers userfollowers fromuserfollowercount
    followercount followers`,
  following: `friendscount userfriendscount authorpublicmetricsfollowingcount publicmetricsfollowingcount
    accountfollowingcount followingcount userfriends userfollowing authorfollowing fromuserfriendcount friends
    following`,
  posts: `statusescount userstatusescount authorpublicmetricstweetcount publicmetricstweetcount
    accountstatusescount tweetcount usertweets fromusertweetcount totaltweets`,
});

export const FOLLOW_SYNONYMS = listsOf({
  follower: 'followerid follower sourceid source fromid from src',
  followee:
    'followeeid followee followedid followed followingid following friendid friend follows targetid target toid to dst',
});

/** Before any name above, these make it a column of the post that the row reposts or quotes. */
export const EMBEDDED_PREFIXES = {
  reposted: 'referencedtweetsretweeted retweetedstatus retweetedtweet retweeted retweet repost',
  quoted: 'referencedtweetsquoted quotedstatus quotedtweet quoted quote',
};

/** A column that only one tool writes names the format in reports. */
export const TOOL_MARKS = {
  rtweet: 'urlstco',
  twitteR: 'statussource',
  'twarc-csv': 'referencedtweetsrepliedtoid',
  TAGS: 'fromuseridstr',
  snscrape: 'renderedcontent',
  '4CAT': 'unixtimestamp',
  twint: 'userrtid',
};

function listsOf<Field extends string>(words: Record<Field, string>): Record<Field, string[]> {
  const lists = Object.entries<string>(words).map(([field, names]) => [field, names.split(/\s+/)]);
  return Object.fromEntries(lists);
}
