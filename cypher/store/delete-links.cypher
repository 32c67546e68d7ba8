CALL () { UNWIND $follows AS key MATCH ()-[follow:FOLLOWS {key: key}]->() DELETE follow }
CALL () { UNWIND $likes AS key MATCH ()-[like:LIKES {key: key}]->() DELETE like }
FINISH
