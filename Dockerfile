FROM node:22-slim AS build
WORKDIR /app
COPY . .
RUN npm ci --ignore-scripts && npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
RUN apt-get update && apt-get install -y --no-install-recommends zstd bzip2 && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY --from=build /app .
# A new volume takes the owner of the folder that it covers.
RUN install -d -o node -g node -m 700 /var/lib/swaygraph
ENV SWAYGRAPH_HOME=/var/lib/swaygraph
USER node
EXPOSE 3000
ENTRYPOINT ["node", "dist/bin/swaygraph.js"]
CMD ["start", "--host", "0.0.0.0"]
