FROM node:22-bookworm-slim AS client
WORKDIR /src
COPY Client/package.json Client/package-lock.json Client/
RUN npm ci --prefix Client
COPY Client Client
RUN npm run --prefix Client build

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS service
WORKDIR /src
COPY . .
COPY --from=client /src/Api/wwwroot Api/wwwroot
RUN dotnet publish Api --configuration Release --use-current-runtime --self-contained --output /app -p:RunAnalyzers=false

# Of the environment, only MuJoCo and the libraries that it loads are kept.
FROM mambaorg/micromamba:2 AS mujoco
RUN micromamba create --yes --prefix /tmp/env --override-channels --channel conda-forge libmujoco=3.12.0 \
    && mkdir /tmp/mujoco \
    && cp /tmp/env/lib/libmujoco.so.3.12.0 /tmp/mujoco \
    && ldd /tmp/env/lib/libmujoco.so.3.12.0 | grep -o '/tmp/env/[^ ]*' | xargs cp --target-directory /tmp/mujoco

# The service brings its own .NET runtime.
FROM debian:12-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends libstdc++6 libssl3 libgssapi-krb5-2 ca-certificates curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home locomotion \
    && install --directory --owner locomotion /data /robots
COPY --from=mujoco /tmp/mujoco /opt/mujoco
COPY --from=service /app /app
ENV DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 \
    MUJOCO_PATH=/opt/mujoco \
    ASPNETCORE_URLS=http://+:5080 \
    Locomotion__DataDirectory=/data \
    Locomotion__RobotsDirectory=/robots
USER 10001
VOLUME /data
EXPOSE 5080
HEALTHCHECK --interval=15s --timeout=5s --start-period=30s CMD ["curl", "--fail", "--silent", "http://localhost:5080/health/ready"]
ENTRYPOINT ["/app/Locomotion.Api"]
