# Put NEO4J_PASSWORD (8 characters or more) and SWAYGRAPH_TOKEN in a file named .env, then: docker compose up
# The dashboard is at http://localhost:3000 and Neo4j Browser at http://localhost:7474.
services:
  neo4j:
    image: neo4j:5.26-community
    environment:
      NEO4J_AUTH: neo4j/${NEO4J_PASSWORD:?set NEO4J_PASSWORD in .env}
      NEO4J_dbms_usage__report_enabled: "false"
    ports:
      - "127.0.0.1:7474:7474"
      - "127.0.0.1:7687:7687"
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
    environment:
      NEO4J_URI: bolt://neo4j:7687
      NEO4J_PASSWORD: ${NEO4J_PASSWORD}
      SWAYGRAPH_TOKEN: ${SWAYGRAPH_TOKEN:?set SWAYGRAPH_TOKEN in .env}
      SWAYGRAPH_BROWSER_URL: http://localhost:7474/browser/?dbms=bolt://neo4j@localhost:7687
    ports:
      - "127.0.0.1:3000:3000"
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
      - "127.0.0.1:15002:15002"
    volumes:
      - ./tables:/tables:ro

volumes:
  neo4j:
