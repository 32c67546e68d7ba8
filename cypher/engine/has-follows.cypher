RETURN EXISTS { (follower)-[:FOLLOWS]->(followee) WHERE {{own follower}} AND {{own followee}} } AS hasFollows
