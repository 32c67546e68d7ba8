# Put NEO4J_PASSWORD and SWAYGRAPH_TOKEN in a file named .env, then: docker compose up
# The password needs 8 characters or more, and Neo4j's image refuses one with a /. `openssl rand -hex 16` makes either.
# The dashboard is at http://localhost:3000 and Neo4j Browser at http://localhost:7474.
#
# .env may also hold any other variable of swaygraph's, and these:
#   SWAYGRAPH_PORT, NEO4J_HTTP_PORT, NEO4J_BOLT_PORT, SPARK_PORT   when a port is taken, as by `npm start` and its Neo4j
#   SWAYGRAPH_FILES   the folder that the service sees as /data; ./data unless set
# To import a file of that folder: docker compose run --rm swaygraph import /data/posts.csv
services:
  neo4j:
    image: neo4j:5.26-community
    environment:
      NEO4J_AUTH: neo4j/${NEO4J_PASSWORD:?set NEO4J_PASSWORD in .env}
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_server_bolt_advertised__address: localhost:${NEO4J_BOLT_PORT:-7687}
    ports:
      - "127.0.0.1:${NEO4J_HTTP_PORT:-7474}:7474"
      - "127.0.0.1:${NEO4J_BOLT_PORT:-7687}:7687"
    volumes:
      - neo4j:/data
    healthcheck:
      test: ["CMD", "wget", "--quiet", "--spider", "http://localhost:7474"]
      interval: 5s
      retries: 30

  swaygraph:
    build: .
    depends_on:
      neo4j:
        condition: service_healthy
    env_file: .env
    environment:
      SWAYGRAPH_HOME: /var/lib/swaygraph
      NEO4J_URI: bolt://neo4j:7687
      NEO4J_PASSWORD: ${NEO4J_PASSWORD}
      SWAYGRAPH_TOKEN: ${SWAYGRAPH_TOKEN:?set SWAYGRAPH_TOKEN in .env}
      SWAYGRAPH_BROWSER_URL: http://localhost:${NEO4J_HTTP_PORT:-7474}/browser/?dbms=bolt://neo4j@localhost:${NEO4J_BOLT_PORT:-7687}
    ports:
      - "127.0.0.1:${SWAYGRAPH_PORT:-3000}:3000"
    volumes:
      # The pseudonym key lives here. Without it, a pseudonymous graph takes no more imports.
      - home:/var/lib/swaygraph
      - ${SWAYGRAPH_FILES:-./data}:/data:ro
    stop_grace_period: 35s

  # docker compose --profile spark up. It reads the tables that you export to ./tables: see docs/spark.md.
  spark:
    profiles: [spark]
    image: apache/spark:4.3.0
    command: >
      /opt/spark/bin/spark-submit --master local[*] --driver-memory 4g
      --class org.apache.spark.sql.connect.service.SparkConnectServer
      --conf spark.checkpoint.dir=/tmp/checkpoints --conf spark.sql.shuffle.partitions=16 spark-internal
    environment:
      - SPARK_CONNECT_AUTHENTICATE_TOKEN
    ports:
      - "127.0.0.1:${SPARK_PORT:-15002}:15002"
    volumes:
      - ./tables:/tables:ro

volumes:
  neo4j:
  home:
