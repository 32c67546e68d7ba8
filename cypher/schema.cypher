// The constraints and indexes of schema version 2. swaygraph runs these itself before its first write.
CREATE CONSTRAINT user_key IF NOT EXISTS FOR (user:User) REQUIRE user.key IS UNIQUE;
CREATE CONSTRAINT tweet_key IF NOT EXISTS FOR (post:Tweet) REQUIRE post.key IS UNIQUE;
CREATE CONSTRAINT hashtag_name IF NOT EXISTS FOR (hashtag:Hashtag) REQUIRE hashtag.name IS UNIQUE;
CREATE CONSTRAINT url_url IF NOT EXISTS FOR (link:Url) REQUIRE link.url IS UNIQUE;
CREATE CONSTRAINT deleted_digest IF NOT EXISTS FOR (mark:Deleted) REQUIRE mark.digest IS UNIQUE;
CREATE CONSTRAINT swaygraph_name IF NOT EXISTS FOR (meta:Swaygraph) REQUIRE meta.name IS UNIQUE;
CREATE INDEX user_handle_key IF NOT EXISTS FOR (user:User) ON (user.handleKey);
CREATE INDEX follows_key IF NOT EXISTS FOR ()-[follow:FOLLOWS]-() ON (follow.key);
CREATE INDEX likes_key IF NOT EXISTS FOR ()-[like:LIKES]-() ON (like.key);
CREATE INDEX follows_other_keys IF NOT EXISTS FOR ()-[follow:FOLLOWS]-() ON (follow.otherKeys);
CREATE INDEX likes_other_keys IF NOT EXISTS FOR ()-[like:LIKES]-() ON (like.otherKeys);
CREATE INDEX former_handle_key IF NOT EXISTS FOR (former:FormerHandle) ON (former.key);
CREATE INDEX former_handle_user IF NOT EXISTS FOR (former:FormerHandle) ON (former.user);
CREATE INDEX former_id_key IF NOT EXISTS FOR (former:FormerId) ON (former.key);
