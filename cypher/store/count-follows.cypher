RETURN COUNT { ()-[:FOLLOWS]->() } AS follows
