SELECT followee AS leader, follower FROM follows
